package dev.gipp.level.assimp;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.InputException;
import dev.gipp.core.IntList;
import dev.gipp.core.NativeLibraries;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Look;
import dev.gipp.level.Material;
import dev.gipp.level.Mesh;
import dev.gipp.level.Scene;
import dev.gipp.level.Transform;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIMatrix4x4;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AIPropertyStore;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.AIVector3D;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Turns a model into objects through Assimp. It reads from memory, so Assimp opens no file that a model names. */
public final class AssimpReader {
    private static final int MAX_DEPTH = 500;

    private static final String PIVOT_HELPER = "_$AssimpFbx$_";

    private final AIScene scene;
    private final Map<List<Integer>, Mesh> meshes = new HashMap<>();
    private final List<Scene.Node> nodes = new ArrayList<>();
    private final List<Vec3> starts = new ArrayList<>();
    private long triangles;

    private AssimpReader(AIScene scene) {
        this.scene = scene;
    }

    /** Assimp keeps its last error in a global, so imports take turns. */
    public static synchronized Scene read(byte[] bytes, String extension) {
        NativeLibraries.load(Assimp.class);
        if (!Assimp.aiIsExtensionSupported("." + extension)) {
            throw new InputException("The extension " + Text.quoted("." + extension)
                    + " names no known level format. Export the level as .glb, .gltf, .fbx or .obj.");
        }
        AIScene scene = importScene(bytes, extension);
        try {
            AssimpReader reader = new AssimpReader(scene);
            AINode root = scene.mRootNode();
            if (root != null) {
                reader.visit(root, Transform.IDENTITY, Transform.IDENTITY, List.of(), 0);
            }
            return new Scene(reader.nodes, reader.starts, List.of());
        } finally {
            Assimp.aiReleaseImport(scene);
        }
    }

    private static AIScene importScene(byte[] bytes, String extension) {
        ByteBuffer content =
                MemoryUtil.memAlloc(Math.max(1, bytes.length)).put(bytes).flip();
        AIPropertyStore settings = requireNonNull(Assimp.aiCreatePropertyStore());
        try (AssimpLog log = new AssimpLog()) {
            Assimp.aiSetImportPropertyInteger(settings, Assimp.AI_CONFIG_IMPORT_FBX_READ_TEXTURES, 0);
            Assimp.aiSetImportPropertyInteger(settings, Assimp.AI_CONFIG_IMPORT_FBX_READ_ANIMATIONS, 0);
            Assimp.aiSetImportPropertyInteger(settings, Assimp.AI_CONFIG_IMPORT_NO_SKELETON_MESHES, 1);

            int steps = Assimp.aiProcess_Triangulate | Assimp.aiProcess_GlobalScale;
            AIScene scene = Assimp.aiImportFileFromMemoryWithProperties(content, steps, extension, settings);
            if (scene == null || log.lostMesh().isPresent()) {
                Assimp.aiReleaseImport(scene);
                String cause = log.lostMesh()
                        .orElseGet(() -> String.valueOf(Assimp.aiGetErrorString()))
                        .replace("$$$___magic___$$$", "model");
                throw new InputException("The file is damaged or is no ." + extension + " model ("
                        + Text.printable(cause).strip() + "). Export it again.");
            }
            return scene;
        } finally {
            Assimp.aiReleasePropertyStore(settings);
            MemoryUtil.memFree(content);
        }
    }

    public static void requireDepth(int depth) {
        if (depth > MAX_DEPTH) {
            throw new InputException("Nodes are nested more than " + MAX_DEPTH + " deep. Flatten the hierarchy.");
        }
    }

    /** FBX pivots come as helper nodes above their own, so a node's local transform starts with theirs. */
    private void visit(AINode node, Transform parent, Transform pivots, List<String> groups, int depth) {
        requireDepth(depth);
        Transform transform = transformOf(node.mTransformation()).then(parent);
        Transform local = depth == 0
                ? Transform.IDENTITY
                : transformOf(node.mTransformation()).then(pivots);
        String name = node.mName().dataString();
        if (Scene.namesAStart(name) && node.mNumMeshes() == 0) {
            starts.add(transform.apply(Vec3.ZERO));
        }
        IntBuffer meshIndices = node.mMeshes();
        if (meshIndices != null) {
            List<Integer> key = IntStream.range(0, meshIndices.limit())
                    .mapToObj(meshIndices::get)
                    .toList();
            Mesh mesh = meshes.computeIfAbsent(key, this::joinedMesh);
            triangles += mesh.triangleCount();
            Level.requireTriangleLimit(triangles);
            if (mesh.triangleCount() > 0) {
                // Assimp names the root of a format without nodes after its made-up file.
                boolean unnamed = name.isBlank() || name.startsWith("$$$") || name.startsWith("<");
                LevelObject object =
                        new LevelObject(unnamed ? "Object " + (nodes.size() + 1) : name, groups, mesh, transform);
                nodes.add(new Scene.Node(
                        key.stream().anyMatch(index -> meshAt(index).mNumBones() > 0)
                                ? object.with(LevelObject.Trait.SKINNED)
                                : object,
                        local.then(transformOf(requireNonNull(scene.mRootNode()).mTransformation())),
                        Scene.Use.SHOWN,
                        Scene.NO_BODY));
            }
        }
        List<String> inner = depth == 0 || name.contains(PIVOT_HELPER) ? groups : nested(groups, name);
        for (int i = 0; i < node.mNumChildren(); i++) {
            visit(
                    AINode.create(requireNonNull(node.mChildren()).get(i)),
                    transform,
                    name.contains(PIVOT_HELPER) ? local : Transform.IDENTITY,
                    inner,
                    depth + 1);
        }
    }

    private AIMesh meshAt(int index) {
        return AIMesh.create(requireNonNull(scene.mMeshes()).get(index));
    }

    /** The groups of a node's children. */
    public static List<String> nested(List<String> groups, String name) {
        return name.isBlank()
                ? groups
                : List.copyOf(Stream.concat(groups.stream(), Stream.of(name)).toList());
    }

    /** Assimp splits a mesh by material; to the designer it is one object. */
    private Mesh joinedMesh(List<Integer> indices) {
        List<AIMesh> pieces = indices.stream().map(this::meshAt).toList();
        long faces = pieces.stream().mapToLong(AIMesh::mNumFaces).sum();
        Level.requireTriangleLimit(faces);
        long vertices = pieces.stream().mapToLong(AIMesh::mNumVertices).sum();
        Level.requireMemory(20 * vertices + 32 * faces);
        float[] positions = new float[Math.toIntExact(3 * vertices)];
        float[] uvs = new float
                [pieces.stream().anyMatch(piece -> piece.mTextureCoords(0) != null) ? (int) (2 * vertices) : 0];
        IntList corners = new IntList();
        IntList materialIndices = new IntList();
        List<Material> materials = new ArrayList<>();
        int firstVertex = 0;
        for (AIMesh piece : pieces) {
            int floats = 3 * piece.mNumVertices();
            MemoryUtil.memFloatBuffer(piece.mVertices().address(), floats).get(positions, 3 * firstVertex, floats);
            for (int i = 0; i < piece.mNumFaces(); i++) {
                AIFace face = piece.mFaces().get(i);
                if (face.mNumIndices() == 3) {
                    IntBuffer faceCorners = face.mIndices();
                    for (int corner = 0; corner < 3; corner++) {
                        corners.add(firstVertex + faceCorners.get(corner));
                    }
                    materialIndices.add(materials.size());
                }
            }
            copyUvs(piece, uvs, 2 * firstVertex);
            materials.add(materialAt(piece.mMaterialIndex()));
            firstVertex += piece.mNumVertices();
        }
        return new Mesh(positions, uvs, corners.toArray(), materialIndices.toArray(), materials);
    }

    private static void copyUvs(AIMesh piece, float[] uvs, int first) {
        AIVector3D.Buffer source = piece.mTextureCoords(0);
        if (source != null) {
            FloatBuffer triples = MemoryUtil.memFloatBuffer(source.address(), 3 * piece.mNumVertices());
            for (int vertex = 0; vertex < piece.mNumVertices(); vertex++) {
                triples.get(3 * vertex, uvs, first + 2 * vertex, 2);
            }
        }
    }

    private Material materialAt(int index) {
        if (index >= scene.mNumMaterials()) {
            return Material.named("");
        }
        try (MemoryStack stack = MemoryStack.stackPush()) {
            AIString name = AIString.calloc(stack);
            AIMaterial material =
                    AIMaterial.create(requireNonNull(scene.mMaterials()).get(index));
            Assimp.aiGetMaterialString(material, Assimp.AI_MATKEY_NAME, Assimp.aiTextureType_NONE, 0, name);
            return new Material(name.dataString(), false, Material.Opacity.OPAQUE, lookOf(material, stack));
        }
    }

    /** Exporters write black for a colour that they cannot express. */
    private static Look lookOf(AIMaterial material, MemoryStack stack) {
        AIString image = AIString.calloc(stack);
        Assimp.aiGetMaterialString(material, Assimp._AI_MATKEY_TEXTURE_BASE, Assimp.aiTextureType_DIFFUSE, 0, image);
        if (image.length() > 0) {
            return new Look(0xFFFFFFFF, image.dataString(), 0);
        }
        AIColor4D colour = AIColor4D.calloc(stack);
        Assimp.aiGetMaterialColor(material, Assimp.AI_MATKEY_COLOR_DIFFUSE, Assimp.aiTextureType_NONE, 0, colour);
        return colour.r() + colour.g() + colour.b() > 0
                ? new Look(Look.colourOf(colour.r(), colour.g(), colour.b(), 1), "", 0)
                : Look.CLAY;
    }

    private static Transform transformOf(AIMatrix4x4 m) {
        return Transform.of(new Matrix4d(
                m.a1(), m.b1(), m.c1(), 0, m.a2(), m.b2(), m.c2(), 0, m.a3(), m.b3(), m.c3(), 0, m.a4(), m.b4(), m.c4(),
                1));
    }
}
