package org.waypost.web.admin;

import java.io.IOException;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Refusal;

/**
 * One staff page. {@link StaffRoutes} checks the account's role and the CSRF token before calling
 * it.
 */
interface StaffPage {
  void show(StaffRequest request) throws IOException, Refusal;

  /** Handles a POST. After a {@link FormError}, the page is shown again with what was typed. */
  default void act(StaffRequest request) throws IOException, Refusal, FormError {
    throw new Refusal(ErrorCode.WRONG_METHOD);
  }
}
