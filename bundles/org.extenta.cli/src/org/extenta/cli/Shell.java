package org.extenta.cli;

import static org.osgi.service.component.annotations.ReferencePolicyOption.GREEDY;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.extenta.model.AnalysisException;
import org.extenta.model.InputException;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: finds the command that the arguments name, runs it, and turns its outcome into an exit code. */
@Component(service = Shell.class)
public final class Shell {
    private static final String NAME = "extenta";
    private static final List<String> FIRST = List.of("run", "check", "simulate", "inspect");

    private final List<Command> commands;

    @Activate
    public Shell(@Reference(policyOption = GREEDY) List<Command> commands) {
        this.commands = List.copyOf(commands);
    }

    /** Runs on the process's own streams. What goes to a file or a pipe is UTF-8. */
    public int run(String... arguments) {
        boolean terminal = Boolean.getBoolean("extenta.terminal");
        return run(new Console(writer(System.out), writer(System.err), terminal), arguments);
    }

    /** Runs on the given streams, and returns the exit code. It throws nothing. */
    public int run(PrintWriter out, PrintWriter err, String... arguments) {
        return run(new Console(out, err, false), arguments);
    }

    private int run(Console console, String[] arguments) {
        Exit exit;
        try {
            exit = dispatch(console, arguments);
        } catch (ParameterException e) {
            exit = refuse(e, console);
        } catch (InputException | AnalysisException | IOException | RuntimeException | Error e) {
            exit = console.fail(NAME, e);
        }
        if (console.lostOutput()) {
            console.tell(NAME + ": standard output could not be written");
            exit = exit.and(Exit.FAILED);
        }
        return exit.ordinal();
    }

    private Exit dispatch(Console console, String[] arguments) throws InputException, AnalysisException, IOException {
        Map<CommandSpec, Command> bySpec = new IdentityHashMap<>();
        ParseResult parsed =
                parser(arguments.length == 0 ? "" : arguments[0], bySpec).parseArgs(arguments);
        while (parsed.hasSubcommand() && !parsed.isUsageHelpRequested()) {
            parsed = parsed.subcommand();
        }
        if (parsed.isVersionHelpRequested()) {
            console.line("Extenta " + version());
            return Exit.SUCCESS;
        }
        if (parsed.isUsageHelpRequested() || !bySpec.containsKey(parsed.commandSpec())) {
            console.print(parsed.commandSpec().commandLine().getUsageMessage(Ansi.OFF));
            return Exit.SUCCESS;
        }
        return bySpec.get(parsed.commandSpec()).run(new Arguments(parsed), console);
    }

    /** A parser for the commands that start with the word, or for all if none does. */
    private CommandLine parser(String word, Map<CommandSpec, Command> bySpec) {
        Map<String, Command> all = new TreeMap<>();
        Map<String, Command> named = new TreeMap<>();
        for (Command command : commands) {
            String name = command.syntax().name();
            all.put(name, command);
            if (name.equals(word) || name.startsWith(word.concat(" "))) {
                named.put(name, command);
            }
        }
        Map<String, Command> chosen = named.isEmpty() ? all : named;
        Set<String> order = new LinkedHashSet<>(FIRST);
        order.retainAll(chosen.keySet());
        order.addAll(chosen.keySet());
        CommandSpec root = root();
        for (String name : order) {
            CommandSpec spec = chosen.get(name).syntax().toSpec();
            bySpec.put(spec, chosen.get(name));
            int space = name.indexOf(' ');
            (space < 0 ? root : group(root, name.substring(0, space))).addSubcommand(name.substring(space + 1), spec);
        }
        // An argument is a file's name as typed: never a list of further arguments, and never a variable.
        return new CommandLine(root).setExpandAtFiles(false).setSeparator("=").setInterpolateVariables(false);
    }

    private static CommandSpec root() {
        CommandSpec root = CommandSpec.create().name(NAME).addOption(Syntax.helpOption());
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        root.usageMessage()
                .description("Turns reaction measurements into kinetic models.")
                .footer(
                        "",
                        "With no arguments, or with 'open STUDY', it opens the workbench.",
                        "'extenta COMMAND --help' explains a command.");
        return root;
    }

    private static CommandSpec group(CommandSpec root, String name) {
        if (!root.subcommands().containsKey(name)) {
            root.addSubcommand(name, CommandSpec.create().addOption(Syntax.helpOption()));
        }
        return root.subcommands().get(name).getCommandSpec();
    }

    private static Exit refuse(ParameterException fault, Console console) {
        CommandSpec spec = fault.getCommandLine().getCommandSpec();
        String cause = fault.getMessage();
        if (fault instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().getFirst();
            boolean command = !spec.subcommands().isEmpty() && !unmatched.isUnknownOption();
            cause = (unmatched.isUnknownOption()
                            ? "unknown option"
                            : command ? "unknown command" : "too many arguments:")
                    + " '" + word + "'";
            if (command && word.matches("(?i).*\\.ya?ml")) {
                cause += "; did you mean 'run " + word + "'?";
            } else if (!unmatched.getSuggestions().isEmpty()) {
                cause += "; did you mean '" + unmatched.getSuggestions().getFirst() + "'?";
            }
        }
        console.tell(spec.qualifiedName() + ": " + cause);
        console.tell("See '" + spec.qualifiedName() + " --help'.");
        return Exit.BAD_INPUT;
    }

    private static String version() {
        Bundle bundle = FrameworkUtil.getBundle(Shell.class);
        Version version = bundle == null ? Version.emptyVersion : bundle.getVersion();
        return new Version(version.getMajor(), version.getMinor(), version.getMicro()).toString();
    }

    private static PrintWriter writer(PrintStream stream) {
        boolean windowsConsole = System.getProperty("os.name").startsWith("Windows") && System.console() != null;
        Charset charset = windowsConsole ? stream.charset() : StandardCharsets.UTF_8;
        return new PrintWriter(stream, false, charset);
    }
}
