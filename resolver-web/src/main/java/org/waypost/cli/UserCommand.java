package org.waypost.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import org.waypost.staff.StaffStore;
import org.waypost.staff.account.Account;
import org.waypost.staff.account.AccountException;
import org.waypost.staff.account.Accounts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "user",
    description = "Manages the accounts for the staff pages.",
    subcommands = {
      UserCommand.Add.class,
      UserCommand.Password.class,
      UserCommand.Remove.class,
      UserCommand.Listing.class
    })
final class UserCommand {
  private UserCommand() {}

  private abstract static class OnAccounts extends BaseCommand {
    abstract void run(Accounts accounts) throws AccountException, IOException;

    @Override
    public Integer call() throws IOException {
      try (StaffStore store = new StaffStore(settings(), data)) {
        if (!store.exists() && !(this instanceof Add)) {
          throw new CommandFailure(
              "there are no accounts in " + data + "; name the data folder with --data");
        }
        run(new Accounts(store.database()));
        return 0;
      } catch (AccountException e) {
        throw new CommandFailure(String.valueOf(e.getMessage()));
      }
    }
  }

  private abstract static class WithPassword extends OnAccounts {
    @Parameters(paramLabel = "NAME")
    String name = "";

    @Option(
        names = "--password-stdin",
        description = "Read the password from standard input. Default: ask for it.")
    boolean fromInput;

    @SuppressWarnings("SystemConsoleNull") // It is null on the JDKs that Waypost is tested on.
    String password() throws IOException {
      if (fromInput) {
        return requireNonNullElse(
            new BufferedReader(
                    new InputStreamReader(ResolveCommand.withoutMark(main().in()), UTF_8))
                .readLine(),
            "");
      }
      Console console = System.console();
      if (console == null) {
        throw misuse("there is no terminal to ask for the password; give --password-stdin");
      }
      char[] typed = console.readPassword("Password: ");
      if (typed == null || !Arrays.equals(typed, console.readPassword("Once more: "))) {
        throw new CommandFailure("the two passwords differ");
      }
      return new String(typed);
    }
  }

  @Command(name = "add", description = "Adds an account.")
  static final class Add extends WithPassword {
    @Option(
        names = "--role",
        required = true,
        paramLabel = "admin|editor",
        description = "An editor manages only one registrant's records.")
    Account.Role role = Account.Role.EDITOR;

    @Option(names = "--registrant", paramLabel = "CODE", description = "An editor's registrant.")
    String registrant = "";

    @Override
    void run(Accounts accounts) throws AccountException, IOException {
      if (registrant.isEmpty() == (role == Account.Role.EDITOR)) {
        throw misuse("an editor needs --registrant, and an administrator has none");
      }
      Account account = Account.of(name, role, registrant);
      accounts.add(account, password(), who());
      err().println("Added " + account.name() + ", who can now sign in at /admin.");
    }
  }

  @Command(name = "password", description = "Sets a new password, and signs the account out.")
  static final class Password extends WithPassword {
    @Override
    void run(Accounts accounts) throws AccountException, IOException {
      accounts.setPassword(name, password(), who());
      err().println("Changed the password of " + name + ".");
    }
  }

  @Command(name = "remove", description = "Removes an account, and signs it out.")
  static final class Remove extends OnAccounts {
    @Parameters(paramLabel = "NAME")
    String name = "";

    @Override
    void run(Accounts accounts) throws AccountException {
      accounts.remove(name, who());
      err().println("Removed " + name + ".");
    }
  }

  @Command(name = "list", description = "Prints each account's name, role and registrant.")
  static final class Listing extends OnAccounts {
    @Override
    void run(Accounts accounts) {
      accounts.all().forEach(out()::println);
    }
  }
}
