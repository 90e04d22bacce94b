package org.extenta.sharing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.lib.Repository;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** An empty repository for a test's own server on the loopback interface, and two colleagues who will use it. */
abstract class Served {
    static final String PASSWORD = "s3cret-word";

    @TempDir
    Path lab;

    Repository repository;
    Colleague one;
    Colleague two;

    @BeforeEach
    void createRepository() throws Exception {
        repository = Git.init()
                .setBare(true)
                .setInitialBranch("master")
                .setDirectory(lab.resolve("server").toFile())
                .call()
                .getRepository();
        one = new Colleague(lab, "one").withStudy();
        two = new Colleague(lab, "two");
    }

    @AfterEach
    void closeRepository() {
        repository.close();
    }

    /** Takes two logins of each colleague. */
    void assertEditsTravel(String address) throws Exception {
        one.sharing(address);
        two.cloning(address).edit("50", "60");
        two.sync();
        one.edit("k2", "k3");
        one.sync();
        assertEquals(Colleague.TEXT.replace("50", "60").replace("k2", "k3"), one.read(Colleague.STUDY));
        assertFalse(one.holds(PASSWORD) || two.holds(PASSWORD));
    }
}
