package sonde.launcher;

/** Loads the Vector API late: {@code --add-modules} warns at every start, and costs the shared module graph. */
final class VectorApi {
    static final String NAME = "jdk.incubator.vector";

    private VectorApi() {}

    /** Whether the module is now there. Without it, bundles use their plain kernels. */
    static boolean load() {
        if (!Boolean.parseBoolean(System.getProperty("sonde.vector", "true"))) {
            return false;
        }
        try {
            // Internal to the JDK, and opened by this jar's manifest.
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
