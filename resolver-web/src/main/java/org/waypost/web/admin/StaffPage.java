package org.waypost.web.admin;

import java.io.IOException;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Refusal;

/** One page. It is reached only by an account that may see it, and posted to only from itself. */
interface StaffPage {
  void show(StaffRequest request) throws IOException, Refusal;

  /** After a {@link FormError}, the page is shown again with what was typed. */
  default void act(StaffRequest request) throws IOException, Refusal, FormError {
    throw new Refusal(ErrorCode.WRONG_METHOD);
  }
}
