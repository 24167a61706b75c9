package org.ratedocket.deploy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import org.ratedocket.deploy.calc.CalcCommand;
import org.ratedocket.deploy.evidence.ReplayCommand;
import org.ratedocket.deploy.evidence.VerifyCommand;
import org.ratedocket.deploy.local.RotateKeyCommand;
import org.ratedocket.deploy.local.TokenCommand;
import org.ratedocket.deploy.local.UpCommand;
import org.ratedocket.deploy.operation.BackupCommand;
import org.ratedocket.deploy.operation.RestoreCommand;
import org.ratedocket.deploy.operation.ServeCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What {@code ./ratedocket} runs. */
@Command(
    name = "ratedocket",
    description = "Filing, exact calculation and review for economic regulation.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      UpCommand.class,
      TokenCommand.class,
      RotateKeyCommand.class,
      ServeCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      CalcCommand.class,
      VerifyCommand.class,
      ReplayCommand.class,
      CommandLine.HelpCommand.class,
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private Main() {}

  public static void main(String[] args) {
    System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
    System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
    CommandLine commands =
        new CommandLine(new Main())
            .setExpandAtFiles(false)
            .setOut(new PrintWriter(System.out, true, UTF_8))
            .setErr(new PrintWriter(System.err, true, UTF_8));
    int status = commands.execute(args);
    commands.getOut().flush();
    System.exit(status);
  }
}
