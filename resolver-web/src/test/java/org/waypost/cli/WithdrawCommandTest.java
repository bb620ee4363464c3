package org.waypost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.registry.Batches.books;

import org.junit.jupiter.api.Test;
import org.waypost.RegistryTest;

class WithdrawCommandTest extends RegistryTest {
  @Test
  void aRecordIsWithdrawnByItsDoiOrItsPagesAddress() throws Exception {
    String batch =
        "title,doi,url\nA,10.5555/a;2-x,https://a.example/\nB,10.9999/b,https://b.example/\n";
    String id = load(batch).ok().get(0);
    assertThat(site.run("withdraw", "https://doi.org/10.5555/A;2-X", "10.9999/b", id).err())
        .contains("Withdrawn: 2.");
    assertThat(
            site.run("withdraw", "--undo", "https://links.example/id/" + id + "?noredirect").err())
        .contains("Brought back: 1.");
    load(batch, "--registrant", "000006").ok();
    assertThat(site.run("withdraw", "10.5555/a;2-x").refusal()).contains("several records");
    assertThat(site.run("withdraw", "10.5555/a;2-x", "--registrant", "000006").err())
        .contains("Withdrawn: 1.");
  }

  @Test
  void anotherRegistrantsRecordIsRefused() throws Exception {
    String ours = load(books(1)).ok().get(0);
    assertThat(site.run("withdraw", ours, "--registrant", "000006").refusal())
        .contains("another registrant's");
    serve(1);
    assertThat(location(ours)).isEqualTo("https://books.example/0.pdf");
  }
}
