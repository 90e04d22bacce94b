package org.extenta.launcher;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Turns a Java 5 class into a Java 6 class with the same code, by adding stack maps. Should a map be wrong, the JVM
 * verifies a Java 6 class the old way, so nothing but time can be lost.
 */
final class StackMaps extends ClassWriter {
    private static final int MAJOR_VERSION_AT = 7;

    private final ClassLoader types;

    private StackMaps(ClassLoader types) {
        super(COMPUTE_FRAMES);
        this.types = types;
    }

    /** @param types loads the classes that this one refers to */
    static byte[] addTo(byte[] classFile, ClassLoader types) {
        if (classFile[MAJOR_VERSION_AT] != Opcodes.V1_5) {
            return classFile;
        }
        byte[] newer = classFile.clone();
        newer[MAJOR_VERSION_AT] = Opcodes.V1_6;
        ClassReader reader = new ClassReader(newer);
        if (reader.getClassName().endsWith("package-info")) {
            return classFile; // Java 5 gave these flags that Java 6 forbids.
        }
        StackMaps writer = new StackMaps(types);
        try {
            reader.accept(writer, 0);
            return writer.toByteArray();
        } catch (IllegalArgumentException | TypeNotPresentException e) {
            return classFile; // It has subroutines, or refers to a library that is not there.
        }
    }

    @Override
    protected ClassLoader getClassLoader() {
        return types;
    }
}
