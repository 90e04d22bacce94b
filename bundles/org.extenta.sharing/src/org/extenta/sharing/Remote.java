package org.extenta.sharing;

import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.extenta.model.Monitor;

/** Exchanges versions with the shared copy. */
interface Remote extends AutoCloseable {
    /** The shared copy's main line; it has no head while it is empty. */
    record Tip(String branch, Optional<ObjectId> head) {
        /** Our own branch where the shared copy has it, and else its default. */
        static Tip among(Collection<Ref> refs, String own) {
            Optional<Ref> head = refs.stream()
                    .filter(ref -> ref.getName().equals(Constants.HEAD) && ref.getObjectId() != null)
                    .findFirst();
            return refs.stream()
                    .filter(ref -> ref.getName().startsWith(Constants.R_HEADS) && ref.getObjectId() != null)
                    .min(Comparator.comparing((Ref ref) -> !ref.getName().equals(own))
                            .thenComparing(ref -> head.filter(
                                            main -> main.getTarget().getName().equals(ref.getName()))
                                    .isEmpty())
                            .thenComparing(ref -> head.filter(
                                            main -> main.getObjectId().equals(ref.getObjectId()))
                                    .isEmpty())
                            .thenComparing(Ref::getName))
                    .map(ref -> new Tip(ref.getName(), Optional.of(ref.getObjectId())))
                    .orElse(new Tip(own, Optional.empty()));
        }

        /** The reference under which a workspace remembers it. */
        String tracking() {
            return Store.TRACKING + branch.substring(Constants.R_HEADS.length());
        }
    }

    static Remote at(Address address, Store store, User user, Monitor monitor) throws IOException {
        store.requireSafeSettings();
        return address.folder().isPresent()
                ? new FolderRemote(store, address.folder().get(), monitor)
                : new ServerRemote(store, address, user, monitor);
    }

    /** Brings the shared copy's versions into the history, without changing the head. */
    Tip fetch() throws IOException;

    /**
     * Sends a descendant of the tip.
     *
     * @return false if a colleague has been quicker
     */
    boolean push(Tip tip, ObjectId version) throws IOException;

    @Override
    default void close() {}
}
