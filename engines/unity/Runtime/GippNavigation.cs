using System;
using System.Collections.Generic;
using UnityEngine;
using UnityEngine.AI;

namespace Gipp
{
    /// <summary>Adds an imported navmesh, its area costs and its links to the scene while it is enabled.</summary>
    [ExecuteAlways]
    [DefaultExecutionOrder(-100)] // Before any agent looks for its navmesh.
    public sealed class GippNavigation : MonoBehaviour
    {
        [Serializable]
        public struct Area
        {
            public string name;
            public int index;
            public float cost;
        }

        [Serializable]
        public struct Link
        {
            public string kind;
            /// <summary>From the start to the end, for animating the move.</summary>
            public Vector3[] arc;
            public float cost;
            public bool oneWay;
        }

        public NavMeshData data;
        public int agentTypeID;
        public Area[] areas = new Area[0];
        public Link[] links = new Link[0];

        NavMeshDataInstance instance;
        readonly List<NavMeshLinkInstance> added = new List<NavMeshLinkInstance>();

        void OnEnable()
        {
            if (data == null) return;
            instance = NavMesh.AddNavMeshData(data, transform.position, transform.rotation);
            // Outside play mode, the costs belong to the project's settings.
            if (Application.isPlaying)
                foreach (Area area in areas) NavMesh.SetAreaCost(area.index, area.cost);
            foreach (Link link in links)
            {
                var ends = new NavMeshLinkData
                {
                    startPosition = link.arc[0],
                    endPosition = link.arc[link.arc.Length - 1],
                    costModifier = link.cost,
                    bidirectional = !link.oneWay,
                    agentTypeID = agentTypeID
                };
                added.Add(NavMesh.AddLink(ends, transform.position, transform.rotation));
            }
        }

        void OnDisable()
        {
            foreach (NavMeshLinkInstance link in added) NavMesh.RemoveLink(link);
            added.Clear();
            NavMesh.RemoveNavMeshData(instance);
        }
    }
}
