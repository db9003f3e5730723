package dev.gipp.level;

import dev.gipp.core.Numbers;

/**
 * How a material looks in the 3D view. No bake depends on it.
 *
 * @param colour as 0xAARRGGBB in sRGB, which multiplies the image
 * @param image a file's name as the level gives it, or "#" and the number of a glTF's image; empty for none
 * @param cutOff the alpha under which there is a hole; 0 for none
 */
public record Look(int colour, String image, float cutOff) {
    public static final Look CLAY = new Look(0xFF9499A3, "", 0);
    public static final String GLTF_IMAGE = "#";

    /** From red, green, blue and alpha between 0 and 1. */
    public static int colourOf(double... channels) {
        int colour = byteOf(channels[3]);
        for (int channel = 0; channel < 3; channel++) {
            colour = colour << Byte.SIZE | byteOf(channels[channel]);
        }
        return colour;
    }

    private static int byteOf(double share) {
        return (int) Math.round(255 * Numbers.clamp(share, 0, 1));
    }
}
