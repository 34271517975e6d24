package org.auricle.firmware.cli;

import picocli.CommandLine.IVersionProvider;

/** The release of Auricle that is running. */
public final class Version implements IVersionProvider {
    /** The version in the poms; a test holds the two together. */
    public static final String NUMBER = "0.1.0";

    @Override
    public String[] getVersion() {
        return new String[] {"auricle " + NUMBER};
    }
}
