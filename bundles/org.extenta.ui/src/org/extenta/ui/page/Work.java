package org.extenta.ui.page;

import java.io.IOException;
import org.extenta.model.AnalysisException;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;

/** Something slow that a page has done off the UI thread. */
@FunctionalInterface
public interface Work<T> {
    /** Must not touch a control. It should look at the monitor several times a second. */
    T run(Monitor monitor) throws InputException, AnalysisException, IOException;
}
