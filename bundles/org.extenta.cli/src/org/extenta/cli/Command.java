package org.extenta.cli;

import java.io.IOException;
import org.extenta.model.AnalysisException;
import org.extenta.model.InputException;

/** One command of the command line. Publish it as a service; it keeps no state between calls. */
public interface Command {
    /** Its name, arguments and help. */
    Syntax syntax();

    /**
     * Does the work. The shell tells the user of whatever is thrown: bad input ends with {@link Exit#BAD_INPUT}, and
     * anything else with {@link Exit#FAILED}.
     */
    Exit run(Arguments arguments, Console console) throws InputException, AnalysisException, IOException;
}
