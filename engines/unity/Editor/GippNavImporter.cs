using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using UnityEditor.AssetImporters;
using UnityEngine;
using UnityEngine.AI;
using UnityEngine.Rendering;

namespace Gipp
{
    /// <summary>Bakes a .gippnav into a prefab that holds its NavMeshData, whenever the file changes.</summary>
    [ScriptedImporter(1, "gippnav")]
    public sealed class GippNavImporter : ScriptedImporter
    {
        const int Walkable = 0, LastBuiltInArea = 2, LastArea = 31;

        [Tooltip("The agent type that will use this navmesh. Humanoid is 0.")]
        public int agentTypeID;

        [Serializable]
        public sealed class Export
        {
            public string format;
            public int version;
            public Bake bake;
            public float[] vertices;
            public Ground[] grounds;
            public Link[] links;
        }

        [Serializable]
        public sealed class Bake
        {
            public float voxel, height, climb, slope;
        }

        [Serializable]
        public sealed class Ground
        {
            public string name;
            public float cost;
            public int[] triangles;
        }

        [Serializable]
        public sealed class Link
        {
            public string kind;
            public float cost;
            public bool oneWay;
            public float[] arc;
        }

        public override void OnImportAsset(AssetImportContext context)
        {
            Export export = JsonUtility.FromJson<Export>(File.ReadAllText(context.assetPath));
            if (export == null || export.format != "gipp-navmesh" || export.version > 1)
            {
                context.LogImportError("The file is no .gippnav, or is newer than this package.");
                return;
            }
            // Unity takes no cost under 1, so all are raised alike.
            float unit = Math.Min(1, export.grounds.Min(ground => ground.cost));
            GippNavigation.Area[] areas = AreasOf(export.grounds, unit, context);
            NavMeshData data = Build(export, areas);
            if (data == null)
            {
                context.LogImportError("Unity could not bake the navmesh.");
                return;
            }

            var root = new GameObject(Path.GetFileNameWithoutExtension(context.assetPath));
            var navigation = root.AddComponent<GippNavigation>();
            navigation.data = data;
            navigation.agentTypeID = agentTypeID;
            navigation.areas = areas;
            navigation.links = export.links.Select(link => new GippNavigation.Link
            {
                kind = link.kind, arc = Points(link.arc), cost = Math.Max(1, link.cost / unit), oneWay = link.oneWay
            }).ToArray();
            data.name = "NavMesh";
            context.AddObjectToAsset("data", data);
            context.AddObjectToAsset("root", root);
            context.SetMainObject(root);
        }

        // Ground takes the project's area of the same name, or else one from the end of the list.
        static GippNavigation.Area[] AreasOf(Ground[] grounds, float unit, AssetImportContext context)
        {
            int[] named = grounds.Select(ground => ground.name == "Ground" ? Walkable : NavMesh.GetAreaFromName(ground.name)).ToArray();
            var free = new Stack<int>(Enumerable.Range(LastBuiltInArea + 1, LastArea - LastBuiltInArea).Except(named));
            if (named.Count(index => index < 0) > free.Count)
                context.LogImportWarning("Unity has too few areas for these costs, so some ground counts as Walkable.");
            return grounds.Select((ground, i) => named[i] >= 0 || free.Count > 0
                ? new GippNavigation.Area { name = ground.name, index = named[i] >= 0 ? named[i] : free.Pop(), cost = ground.cost / unit }
                : new GippNavigation.Area { name = ground.name, index = Walkable, cost = 1 / unit }).ToArray();
        }

        NavMeshData Build(Export export, GippNavigation.Area[] areas)
        {
            NavMeshBuildSettings settings = NavMesh.GetSettingsByID(agentTypeID);
            // The agent's radius is off the edges already. The voxel must be set, since it would follow the radius.
            settings.agentRadius = 0;
            settings.overrideVoxelSize = true;
            settings.voxelSize = export.bake.voxel;
            settings.agentHeight = export.bake.height;
            settings.agentClimb = export.bake.climb;
            settings.agentSlope = export.bake.slope;
            settings.minRegionArea = 0;

            Vector3[] vertices = Points(export.vertices);
            List<NavMeshBuildSource> sources = export.grounds.Select((ground, i) => new NavMeshBuildSource
            {
                shape = NavMeshBuildSourceShape.Mesh,
                sourceObject = MeshOf(vertices, ground.triangles),
                transform = Matrix4x4.identity,
                area = areas[i].index
            }).ToList();
            // Empty bounds take in all the sources.
            NavMeshData data = NavMeshBuilder.BuildNavMeshData(settings, sources, new Bounds(), Vector3.zero, Quaternion.identity);
            foreach (NavMeshBuildSource source in sources) DestroyImmediate(source.sourceObject);
            return data;
        }

        // Negating X turns every triangle over, so the corners are reversed too.
        static Mesh MeshOf(Vector3[] vertices, int[] corners)
        {
            return new Mesh { indexFormat = IndexFormat.UInt32, vertices = vertices, triangles = Enumerable.Reverse(corners).ToArray() };
        }

        static Vector3[] Points(float[] numbers)
        {
            return Enumerable.Range(0, numbers.Length / 3)
                .Select(i => new Vector3(-numbers[3 * i], numbers[3 * i + 1], numbers[3 * i + 2])).ToArray();
        }
    }
}
