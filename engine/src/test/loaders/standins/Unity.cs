// Stands in for the parts of Unity that the package uses. It imports the file that is named, enables the result, and
// prints what Unity would bake, right-handed, for recast_query.js.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.Reflection;
using System.Web.Script.Serialization;

static class Program
{
    static void Main(string[] arguments)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var context = new UnityEditor.AssetImporters.AssetImportContext { assetPath = arguments[0] };
        new Gipp.GippNavImporter().OnImportAsset(context);
        object component = ((UnityEngine.GameObject)context.main).component;
        component.GetType().GetMethod("OnEnable", BindingFlags.NonPublic | BindingFlags.Instance).Invoke(component, null);
    }
}

namespace UnityEngine
{
    public class Object
    {
        public string name;
        public static void DestroyImmediate(Object target) { }
    }

    public class GameObject : Object
    {
        public object component;
        public GameObject(string name) { }
        public T AddComponent<T>() where T : new() { return (T)(component = new T()); }
    }

    public struct Vector3
    {
        public static readonly Vector3 zero;
        public float x, y, z;
        public Vector3(float x, float y, float z) { this.x = x; this.y = y; this.z = z; }
        public override string ToString() { return string.Format("{0} {1} {2}", -x, y, z); }
    }

    public struct Quaternion { public static readonly Quaternion identity; }
    public struct Matrix4x4 { public static readonly Matrix4x4 identity; }
    public struct Bounds { }
    public class Transform { public Vector3 position; public Quaternion rotation; }
    public class MonoBehaviour : Object { public Transform transform = new Transform(); }
    public class Mesh : Object { public Rendering.IndexFormat indexFormat; public Vector3[] vertices; public int[] triangles; }
    public class ExecuteAlways : Attribute { }
    public class DefaultExecutionOrder : Attribute { public DefaultExecutionOrder(int order) { } }
    public class TooltipAttribute : Attribute { public TooltipAttribute(string tooltip) { } }
    public static class Application { public static bool isPlaying = true; }

    public static class JsonUtility
    {
        public static T FromJson<T>(string json) { return new JavaScriptSerializer { MaxJsonLength = int.MaxValue }.Deserialize<T>(json); }
    }
}

namespace UnityEngine.Rendering
{
    public enum IndexFormat { UInt16, UInt32 }
}

namespace UnityEngine.AI
{
    public enum NavMeshBuildSourceShape { Mesh }
    public class NavMeshData : Object { }
    public struct NavMeshDataInstance { }
    public struct NavMeshLinkInstance { }
    public struct NavMeshBuildSource { public NavMeshBuildSourceShape shape; public Object sourceObject; public Matrix4x4 transform; public int area; }
    public struct NavMeshLinkData { public Vector3 startPosition, endPosition; public float costModifier; public bool bidirectional; public int agentTypeID; }

    public struct NavMeshBuildSettings
    {
        public float agentRadius, agentHeight, agentClimb, agentSlope, minRegionArea, voxelSize;
        public bool overrideVoxelSize;
    }

    public static class NavMesh
    {
        public static NavMeshBuildSettings GetSettingsByID(int agentTypeID)
        {
            return new NavMeshBuildSettings { agentRadius = 0.5f, agentHeight = 2, agentClimb = 0.75f, agentSlope = 45 };
        }

        public static int GetAreaFromName(string areaName) { return areaName == "Water" ? 5 : -1; }
        public static void SetAreaCost(int areaIndex, float cost) { Console.WriteLine("area {0} {1}", areaIndex, cost); }
        public static NavMeshDataInstance AddNavMeshData(NavMeshData data, Vector3 position, Quaternion rotation) { return new NavMeshDataInstance(); }
        public static void RemoveNavMeshData(NavMeshDataInstance handle) { }
        public static void RemoveLink(NavMeshLinkInstance handle) { }

        public static NavMeshLinkInstance AddLink(NavMeshLinkData link, Vector3 position, Quaternion rotation)
        {
            Console.WriteLine("link {0} {1} {2}", link.startPosition, link.endPosition, link.bidirectional ? 1 : 0);
            return new NavMeshLinkInstance();
        }
    }

    public static class NavMeshBuilder
    {
        public static NavMeshData BuildNavMeshData(
            NavMeshBuildSettings settings, List<NavMeshBuildSource> sources, Bounds localBounds, Vector3 position, Quaternion rotation)
        {
            float voxel = settings.overrideVoxelSize ? settings.voxelSize : settings.agentRadius / 3;
            // Unity may raise a radius of 0, so a voxel is taken off the edges in any case.
            Console.WriteLine("settings {0} {1} {2} {3} {4} {5}", voxel, voxel / 2, Math.Max(voxel / 2, settings.agentRadius),
                settings.agentHeight, settings.agentClimb, settings.agentSlope);
            foreach (NavMeshBuildSource source in sources)
            {
                var mesh = (Mesh)source.sourceObject;
                for (int i = 0; i < mesh.triangles.Length; i += 3)
                    Console.WriteLine("triangle {0} {2} {1}",
                        mesh.vertices[mesh.triangles[i]], mesh.vertices[mesh.triangles[i + 1]], mesh.vertices[mesh.triangles[i + 2]]);
            }
            return new NavMeshData();
        }
    }
}

namespace UnityEditor.AssetImporters
{
    public class ScriptedImporterAttribute : Attribute { public ScriptedImporterAttribute(int version, string ext) { } }

    public abstract class ScriptedImporter : UnityEngine.Object
    {
        public abstract void OnImportAsset(AssetImportContext ctx);
    }

    public class AssetImportContext
    {
        public string assetPath;
        public UnityEngine.Object main;
        public void AddObjectToAsset(string identifier, UnityEngine.Object obj) { }
        public void SetMainObject(UnityEngine.Object obj) { main = obj; }
        public void LogImportWarning(string msg) { Console.WriteLine(msg); }
        public void LogImportError(string msg) { throw new Exception(msg); }
    }
}
