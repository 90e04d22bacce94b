package org.extenta.sharing;

import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;

/** One version of one file, in the history. */
record Blob(ObjectId id, int mode) {
    /** False for a link or a submodule, which other Git programs may have added. */
    boolean isFile() {
        return (mode & FileMode.TYPE_MASK) == FileMode.TYPE_FILE;
    }

    static ObjectId idOf(byte[] content) {
        try (ObjectInserter hasher = new ObjectInserter.Formatter()) {
            return hasher.idFor(Constants.OBJ_BLOB, content);
        }
    }
}
