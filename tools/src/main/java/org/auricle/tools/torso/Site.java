package org.auricle.tools.torso;

/**
 * A place on the skin, as it lies on the torso of average build. On any other it keeps its place among the nodes.
 *
 * @param leftMillimetres from the midline; past the flank counts as on it
 * @param upMillimetres from the fourth intercostal space
 */
public record Site(double leftMillimetres, double upMillimetres, boolean front) {
    /** The limb electrodes, moved to the torso after Mason and Likar. */
    public static final Site RA = new Site(-125, 115, true);

    public static final Site LA = new Site(125, 115, true);
    public static final Site LL = new Site(130, -240, true);
    public static final Site V1 = new Site(-22, 0, true);
    public static final Site V2 = new Site(22, 0, true);
    public static final Site V3 = new Site(56, -18, true);
    public static final Site V4 = new Site(92, -36, true);
    public static final Site V5 = new Site(138, -36, true);
    public static final Site V6 = new Site(165, -36, true);

    /** The right sternoclavicular junction. */
    public static final Site P_NEGATIVE = new Site(-22, 115, true);

    /** The left costal margin at the seventh intercostal space. */
    public static final Site P_POSITIVE = new Site(70, -105, true);

    /** The lower left quadrant of the back. */
    public static final Site BACK = new Site(60, -90, false);
}
