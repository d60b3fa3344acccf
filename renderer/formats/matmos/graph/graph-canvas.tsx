import {
  Handle,
  Panel,
  Position,
  ReactFlow,
  useReactFlow,
  useViewportStore,
  type Edge,
  type Node,
  type NodeProps,
} from '@xyflow/react';
import '@xyflow/react/dist/base.css';
import { Scan, Table2, ZoomIn, ZoomOut, type LucideIcon } from 'lucide-react';
import { useCallback, useEffect, useMemo, type ReactNode } from 'react';
import type { GraphNode, LogicGraph } from '#shared/formats/matmos/queries/graph.ts';
import type { NodeKind } from '#shared/formats/matmos/queries/wiring.ts';
import { clamp } from '#shared/basics/numbers.ts';
import { OUTLINE_ICONS } from '#renderer/ui/icons.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import styles from './graph.module.css';
import { NODE_SIZE, placesFor, shapeOf, type Places } from './layout.ts';

const ICONS: Readonly<Record<NodeKind, LucideIcon>> = {
  sheet: Table2,
  dynamic: OUTLINE_ICONS.feature,
  list: OUTLINE_ICONS.category,
  condition: OUTLINE_ICONS.condition,
  set: OUTLINE_ICONS.collection,
  machine: OUTLINE_ICONS.machine,
  event: OUTLINE_ICONS.event,
};

/** Below this the names cannot be read, so a large graph starts cropped rather than tiny. */
const READABLE_ZOOM = 0.7;
const MARGIN_PIXELS = 10;
/** Up to this many, nodes out of sight stay on the page, where the keyboard can reach them. */
const MAX_NODES_ALL_DRAWN = 80;
/**
 * Each label is measured with a layout of its own, and in a crowd they cover each other. A dashed line still means
 * "not".
 */
const MAX_LABELLED_EDGES = 40;

type EntryNode = Node<{ node: GraphNode; isFocus: boolean; onOpen(node: GraphNode): void }>;

function Entry({ data: { node, isFocus, onOpen } }: NodeProps<EntryNode>): ReactNode {
  const { kind, title, detail, reading, isOn, origin } = node;
  const Icon = ICONS[kind];
  const standing = isOn === undefined ? '' : `, ${isOn ? 'on' : 'off'}`;
  return (
    <>
      <Handle type="target" position={Position.Left} isConnectable={false} className={styles.handle} />
      <button
        type="button"
        className={styles.node}
        aria-label={`${kind} ${title}${standing}`}
        aria-current={isFocus || undefined}
        title={`${title}\n${detail}${reading === undefined ? '' : `\nNow: ${reading}`}`}
        data-on={isOn}
        data-origin={origin}
        onClick={() => onOpen(node)}
      >
        <Icon />
        <strong>{title}</strong>
        <small>{detail}</small>
        {reading !== undefined && <em>{reading}</em>}
      </button>
      <Handle type="source" position={Position.Right} isConnectable={false} className={styles.handle} />
    </>
  );
}

const NODE_TYPES = { entry: Entry };

/** Frames the graph whenever its shape or the room for it changes, and offers to do so again. */
function Framing({ places, focus }: { places: Places; focus: string | undefined }): ReactNode {
  const { setViewport, zoomIn, zoomOut } = useReactFlow();
  const [width, height] = [useViewportStore((flow) => flow.width), useViewportStore((flow) => flow.height)];
  const frame = useCallback(
    (leastZoom: number) => {
      const corners = [...places.values()];
      const right = Math.max(...corners.map(({ x }) => x)) + NODE_SIZE.width;
      const bottom = Math.max(...corners.map(({ y }) => y)) + NODE_SIZE.height;
      const fit = Math.min((width - 2 * MARGIN_PIXELS) / right, (height - 2 * MARGIN_PIXELS) / bottom);
      const zoom = clamp(fit, leastZoom, 1);
      const { x = 0, y = 0 } = places.get(focus ?? '') ?? {};
      // Centred if it fits, and otherwise as near to centring the focus as leaves no empty space.
      const offset = (room: number, extent: number, middle: number): number =>
        extent * zoom <= room - MARGIN_PIXELS
          ? (room - extent * zoom) / 2
          : clamp(room / 2 - middle * zoom, room - extent * zoom - MARGIN_PIXELS, MARGIN_PIXELS);
      const [middleX, middleY] = [x + NODE_SIZE.width / 2, y + NODE_SIZE.height / 2];
      void setViewport({ x: offset(width, right, middleX), y: offset(height, bottom, middleY), zoom });
    },
    [places, focus, width, height, setViewport],
  );
  useEffect(() => frame(READABLE_ZOOM), [frame]);
  return (
    <Panel position="bottom-right" className={styles.zoom}>
      <IconButton icon={ZoomOut} label="Zoom out" onClick={() => void zoomOut()} />
      <IconButton icon={ZoomIn} label="Zoom in" onClick={() => void zoomIn()} />
      <IconButton icon={Scan} label="Fit the whole graph" onClick={() => frame(0)} />
    </Panel>
  );
}

function edgesOf({ nodes, edges }: LogicGraph): Edge[] {
  const lit = new Set(nodes.filter(({ isOn }) => isOn).map(({ id }) => id));
  const showsLabels = edges.filter(({ label }) => label).length <= MAX_LABELLED_EDGES;
  return edges.map(({ source, target, label }) => {
    const isAgainst = label === 'not' || label === 'unless';
    const glow = isAgainst ? styles.barring : styles.lit;
    return {
      id: [source, target, label].join('\n'),
      source,
      target,
      label: showsLabels ? label : undefined,
      className: [isAgainst && styles.against, lit.has(source) && glow].filter(Boolean).join(' '),
    };
  });
}

export interface GraphCanvasProps {
  readonly graph: LogicGraph;
  onOpen(node: GraphNode): void;
}

export default function GraphCanvas({ graph, onOpen }: GraphCanvasProps): ReactNode {
  const shape = shapeOf(graph);
  const places = useMemo(() => placesFor(shape), [shape]);
  const nodes = useMemo(
    () =>
      graph.nodes.map((node): EntryNode => ({
        id: node.id,
        type: 'entry',
        position: places.get(node.id) ?? { x: 0, y: 0 },
        ...NODE_SIZE,
        // Known in advance, so that edges are drawn without waiting for a measurement.
        measured: NODE_SIZE,
        handles: [
          { type: 'target', position: Position.Left, x: 0, y: NODE_SIZE.height / 2, width: 1, height: 1 },
          {
            type: 'source',
            position: Position.Right,
            x: NODE_SIZE.width,
            y: NODE_SIZE.height / 2,
            width: 1,
            height: 1,
          },
        ],
        data: { node, isFocus: node.id === graph.focus, onOpen },
      })),
    [graph, places, onOpen],
  );
  const edges = useMemo(() => edgesOf(graph), [graph]);
  return (
    <ReactFlow
      className={styles.canvas}
      nodes={nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      nodesDraggable={false}
      nodesConnectable={false}
      nodesFocusable={false}
      edgesFocusable={false}
      elementsSelectable={false}
      onlyRenderVisibleElements={nodes.length > MAX_NODES_ALL_DRAWN}
      panOnScroll
      minZoom={0.05}
      maxZoom={1.5}
      attributionPosition="bottom-left"
    >
      <Framing places={places} focus={graph.focus} />
    </ReactFlow>
  );
}
