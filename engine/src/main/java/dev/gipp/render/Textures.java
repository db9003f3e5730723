package dev.gipp.render;

import dev.gipp.core.Cancellation;
import dev.gipp.core.InputFiles;
import dev.gipp.core.Lazy;
import dev.gipp.core.Numbers;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Look;
import dev.gipp.level.gltf.GltfFile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A level's images, by the names that its {@link Look}s give. One that is missing or cannot be read is left out. */
public final class Textures {
    public static final Textures NONE = new Textures(Map.of());

    /** Images are thinned until they fit these, which keeps a level's within 128 MB. */
    private static final int LONGEST_SIDE = 1024;

    private static final long MOST_PIXELS = 32L << 20;

    private final Map<String, BufferedImage> images;

    private Textures(Map<String, BufferedImage> images) {
        this.images = images;
    }

    /** It takes seconds, and an interrupt cancels it. */
    public static Textures of(Path level, List<LevelObject> objects) {
        List<String> names = objects.stream()
                .map(LevelObject::mesh)
                .distinct()
                .flatMap(mesh -> mesh.materials().stream())
                .map(material -> material.look().image())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        Lazy<GltfFile> gltf = new Lazy<>(() -> InputFiles.parse(level, bytes -> new GltfFile(level, bytes)));
        boolean isGltf = Set.of("gltf", "glb").contains(InputFiles.extension(level));
        int side = (int) Numbers.clamp(Math.sqrt((double) MOST_PIXELS / names.size()), 1, LONGEST_SIDE);
        Map<String, BufferedImage> images = new HashMap<>();
        for (String name : names) {
            Cancellation.check();
            try {
                byte[] bytes = isGltf
                        ? gltf.get().image(Integer.parseInt(name.substring(Look.GLTF_IMAGE.length())))
                        : besideOrBelow(level, name);
                decoded(bytes, side).ifPresent(image -> images.put(name, image));
            } catch (IOException | RuntimeException e) {
                // A decoder may fail in any way, and the material's colour then stands in.
                System.getLogger("dev.gipp").log(System.Logger.Level.DEBUG, "A texture was not read", e);
            }
        }
        return images.isEmpty() ? NONE : new Textures(images);
    }

    /** Exporters write the path on their own machine, so ever shorter ends of it are tried in the level's folder. */
    private static byte[] besideOrBelow(Path level, String name) throws IOException {
        List<String> parts = Stream.of(name.split("[/\\\\]", -1))
                .filter(part -> !part.isEmpty() && !part.contains(":"))
                .toList();
        for (int first = 0; first < parts.size(); first++) {
            Path file = level.resolveSibling(String.join("/", parts.subList(first, parts.size())));
            if (Files.isRegularFile(file)) {
                return InputFiles.parse(file, bytes -> bytes);
            }
        }
        throw new NoSuchFileException(name);
    }

    private static Optional<BufferedImage> decoded(byte[] bytes, int side) throws IOException {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                return Optional.empty();
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                ImageReadParam thinning = reader.getDefaultReadParam();
                thinning.setSourceSubsampling(
                        1 + (reader.getWidth(0) - 1) / side, 1 + (reader.getHeight(0) - 1) / side, 0, 0);
                return Optional.of(reader.read(0, thinning));
            } finally {
                reader.dispose();
            }
        }
    }

    Optional<BufferedImage> get(String name) {
        return Optional.ofNullable(images.get(name));
    }
}
