package org.extenta.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * What a command accepts, built by chained calls. It is data that becomes picocli's model only for the command that
 * runs, because reading annotations would cost every start a tenth of a second.
 */
public final class Syntax {
    private record Operand(String label, String arity, String help) {}

    private record Option(String name, String label, boolean required, String help) {}

    private final String name;
    private final String summary;
    private final List<Operand> operands = new ArrayList<>();
    private final List<Option> options = new ArrayList<>();

    /** @param name one word, or two for a command within another, such as {@code plugins install} */
    public Syntax(String name, String summary) {
        this.name = name;
        this.summary = summary;
    }

    /** Adds a required argument, named by its label in capitals. */
    public Syntax operand(String label, String help) {
        operands.add(new Operand(label, "1", help));
        return this;
    }

    /** Adds an argument that may be left out. */
    public Syntax optionalOperand(String label, String help) {
        operands.add(new Operand(label, "0..1", help));
        return this;
    }

    /** Adds one or more arguments, as the last. */
    public Syntax operands(String label, String help) {
        operands.add(new Operand(label, "1..*", help));
        return this;
    }

    /** Adds an option with a value, such as {@code --out DIR}. */
    public Syntax option(String option, String label, String help) {
        options.add(new Option(option, label, false, help));
        return this;
    }

    public Syntax requiredOption(String option, String label, String help) {
        options.add(new Option(option, label, true, help));
        return this;
    }

    /** Adds an option without a value. */
    public Syntax flag(String option, String help) {
        return option(option, "", help);
    }

    String name() {
        return name;
    }

    CommandSpec toSpec() {
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage().description(literal(summary)).sortOptions(false).sortSynopsis(false);
        for (int i = 0; i < operands.size(); i++) {
            Operand operand = operands.get(i);
            boolean many = operand.arity().endsWith("*");
            spec.addPositional(PositionalParamSpec.builder()
                    .index(many ? i + "..*" : String.valueOf(i))
                    .arity(operand.arity())
                    .required(operand.arity().startsWith("1"))
                    .type(many ? String[].class : String.class)
                    .paramLabel(operand.label())
                    .description(literal(operand.help()))
                    .build());
        }
        for (Option option : options) {
            boolean flag = option.label().isEmpty();
            OptionSpec.Builder builder = OptionSpec.builder(option.name())
                    .type(flag ? boolean.class : String.class)
                    .required(option.required())
                    .description(literal(option.help()));
            spec.addOption((flag ? builder : builder.paramLabel(option.label())).build());
        }
        return spec.addOption(helpOption());
    }

    static OptionSpec helpOption() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build();
    }

    /** Picocli reads help as a format string. */
    private static String literal(String help) {
        return help.replace("%", "%%");
    }
}
