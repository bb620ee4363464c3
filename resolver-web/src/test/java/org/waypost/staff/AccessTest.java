package org.waypost.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.registry.Batches.ARTICLE;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.waypost.RegistryTest;
import org.waypost.TestSite;
import org.waypost.store.TestDatabases;
import org.waypost.web.admin.StaffRoutes;

class AccessTest extends RegistryTest {
  private static final Set<String> FOR_EVERY_ACCOUNT = Set.of("/admin/password", "/admin/logout");

  @Test
  void everyStaffRouteAsAStrangerAnotherRegistrantsEditorAndAnAdministrator() throws Exception {
    String id = load(ARTICLE, "--registrant", "press").ok().get(0);
    site.account("ann").account("eve", "other");
    serve(1);
    StaffClient admin = StaffClient.signedIn(site, "ann");
    StaffClient editor = StaffClient.signedIn(site, "eve");
    StaffClient stranger = new StaffClient(site);
    String before = csv();
    String attempt = "do=withdraw&id=" + id + "&token=";
    List<String> routes = StaffRoutes.paths();
    assertThat(routes).hasSizeGreaterThan(15);

    for (String route : routes) {
      String theirs = route + "?registrant=press&id=" + id;
      assertThat(stranger.get(theirs).location()).as(route).startsWith("/admin/login");
      assertThat(stranger.post(theirs, attempt + admin.token()).location())
          .as(route)
          .isEqualTo("/admin/login");
      assertThat(admin.get(theirs).status())
          .as(route)
          .isEqualTo(route.endsWith("logout") ? 303 : 200);
      assertThat(admin.post(theirs, attempt).status()).as(route).isEqualTo(403);
      assertThat(admin.post(theirs, attempt + editor.token()).status()).as(route).isEqualTo(403);
      if (FOR_EVERY_ACCOUNT.contains(route)) {
        continue;
      }
      assertThat(editor.get(theirs).status())
          .as(route)
          .isEqualTo(route.equals("/admin") ? 303 : 403);
      assertThat(editor.post(theirs, attempt + editor.token()).status()).as(route).isEqualTo(403);
      // Without naming the registrant, the editor is at their own pages.
      assertThat(editor.get(route + "?q=Tides&format=csv&id=" + id).body())
          .as(route)
          .doesNotContain("潮汐", "港灣");
      assertThat(editor.post(route, attempt + editor.token()).status()).as(route).isLessThan(500);
    }
    assertThat(csv()).isEqualTo(before);
    assertThat(location(id)).isEqualTo("https://journal.example/481.pdf");
  }

  @Test
  void thereIsNoAccountUntilOneIsAdded() throws Exception {
    site.start(SETTINGS);
    StaffClient clerk = new StaffClient(site);
    assertThat(clerk.get("/admin/login").text(".notice")).contains("waypost user add");
    assertThat(clerk.signIn("admin", "admin").status()).isEqualTo(403);
    assertThat(
            site.runWith("short\n", "user", "add", "ann", "--role", "admin", "--password-stdin")
                .refusal())
        .contains("10");
    site.account("Ann");
    assertThat(clerk.signIn("ANN", TestSite.PASSWORD).text("h1")).isEqualTo("Knowledge base");
    assertThat(
            site.runWith(
                    TestSite.PASSWORD, "user", "add", "ann", "--role", "admin", "--password-stdin")
                .refusal())
        .contains("already");
    assertThat(site.run("user", "list").ok()).containsExactly("ann admin");
    assertThat(clerk.cookiesAsSet)
        .allSatisfy(
            cookie ->
                assertThat(cookie).contains("HttpOnly", "Secure", "SameSite=Lax", "Path=/admin"));
  }

  @Test
  void guessingIsThrottledUntilThePasswordIsSetAgain() throws Exception {
    site.account("ann").start(SETTINGS);
    StaffClient clerk = new StaffClient(site);
    for (int i = 0; i < 5; i++) {
      assertThat(clerk.signIn("ann", "guess " + i).status()).isEqualTo(403);
    }
    assertThat(clerk.signIn("Ann", TestSite.PASSWORD).status()).isEqualTo(429);
    String phrase = "潮".repeat(30);
    site.runWith(phrase + "a", "user", "password", "ann", "--password-stdin").ok();
    assertThat(clerk.signIn("ann", phrase + "b").status()).isEqualTo(403);
    assertThat(clerk.signIn("ann", phrase + "a").status()).isEqualTo(200);
    assertThat(clerk.get("/admin/audit").rows("table"))
        .filteredOn(row -> row.endsWith("ann|Wrong password"))
        .hasSize(6);
  }

  @Test
  void aSessionEndsOnSignOutAndOnANewPassword() throws Exception {
    site.account("ann").start(SETTINGS);
    StaffClient office = StaffClient.signedIn(site, "ann");
    StaffClient home = StaffClient.signedIn(site, "ann");
    StaffClient.Filled change =
        office
            .form("/admin/password", "form.card")
            .set("new", "a longer phrase")
            .set("again", "a longer phrase");
    assertThat(change.set("old", "wrong").send().said())
        .isEqualTo("The current password is wrong.");
    assertThat(change.set("old", TestSite.PASSWORD).send().said())
        .isEqualTo("Your password is changed.");
    assertThat(home.get("/admin").status()).isEqualTo(303);

    home.cookies.putAll(office.cookies);
    assertThat(home.get("/admin").status()).isEqualTo(200);
    assertThat(office.form("/admin", "form[action$=logout]").send().text("h1"))
        .isEqualTo("Staff sign-in");
    assertThat(home.get("/admin").status()).isEqualTo(303);
  }

  @Test
  void signingInLeadsOnlyToAStaffPageAndOnlyFromThisSite() throws Exception {
    site.account("ann").start(SETTINGS);
    StaffClient clerk = new StaffClient(site);
    assertThat(clerk.post("/admin/login", "username=ann&password=x&token=").status())
        .isEqualTo(403);
    StaffClient.Filled form =
        clerk
            .form(clerk.get("/admin/reports?topic=gaps").location(), "form.card")
            .set("username", "ann")
            .set("password", TestSite.PASSWORD);
    assertThat(form.send().text("h1")).isEqualTo("Gaps");
    assertThat(form.set("next", "/../..//evil.example").send().text("h1"))
        .isEqualTo("Knowledge base");
    assertThat(
            site.post(
                    "/admin/logout",
                    ("token=" + clerk.token()).getBytes(UTF_8),
                    "Cookie",
                    clerk.cookieHeader(),
                    "Origin",
                    "https://evil.example")
                .statusCode())
        .isEqualTo(403);
  }

  @Test
  void anAdministratorManagesAccountsAndTheLogKeepsIt() throws Exception {
    site.account("ann").start(SETTINGS);
    StaffClient admin = StaffClient.signedIn(site, "ann");
    StaffClient.Filled add =
        admin
            .form("/admin/accounts", "form.card")
            .set("do", "add")
            .set("name", "eve")
            .set("secret", TestSite.PASSWORD);
    assertThat(add.send().said()).contains("registrant’s code");
    assertThat(add.set("code", "press").send().rows("table"))
        .containsExactly("ann|Administrator", "eve|Editor|press");
    StaffClient eve = StaffClient.signedIn(site, "eve");
    assertThat(eve.get("/admin/audit").status()).isEqualTo(403);
    admin
        .form("/admin/accounts?account=eve", "form.card")
        .set("do", "role")
        .set("role", "admin")
        .send();
    assertThat(eve.get("/admin/audit").status()).isEqualTo(200);
    assertThat(
            admin.post("/admin/accounts", "account=ann&do=remove&token=" + admin.token()).status())
        .isEqualTo(400);
    admin
        .form("/admin/accounts?account=eve", "form:has([value=remove])")
        .set("do", "remove")
        .send();
    assertThat(eve.get("/admin/audit").status()).isEqualTo(303);
    assertThat(admin.get("/admin/audit?who=ann").page().select("tbody td:eq(2)").eachText())
        .containsExactly("Removed an account", "Changed a role", "Added an account", "Signed in");
  }

  @Test
  void aBackupCarriesAccountsAndCountsToAnotherDatabase() throws Exception {
    site.account("ann").start(SETTINGS).resolve(TestSite.ARTICLE);
    site.close();
    String backup = site.run("backup").ok().get(0);
    try (TestSite moved =
        otherSite(SETTINGS)
            .inDatabase(
                TestDatabases.fresh(
                    TestDatabases.available().get(TestDatabases.available().size() - 1)))
            .settings(SETTINGS)) {
      moved.run("restore", backup).ok();
      assertThat(
              StaffClient.signedIn(moved.start(SETTINGS), "ann")
                  .get("/admin/reports")
                  .text(".finding"))
          .startsWith("Requests: 1.");
    }
  }
}
