import type { Km } from "../../../base/czech/km.js";
import { formatKm } from "../../../base/czech/km.js";
import { least, named } from "../../../base/lists.js";
import type { Path } from "../../../input/source/paths.js";
import type { Crossing } from "../crossing.js";
import type { Device } from "../devices.js";
import { crossingsAround, crossingsOf, housedAt } from "../ownership.js";
import type { Protocol } from "../protocols.js";
import type { Railway } from "../railway.js";
import type { PlacedPost } from "../site/placing.js";
import type { ObjectState } from "../terms.js";
import type { Detector, Equipment, Signal } from "../track/lineside.js";
import type { WorkKind } from "../works/work.js";
import type { CrossSection } from "./cross-section.js";
import { signOf } from "./cross-section.js";

export type Service = "light" | "boom" | "signal" | "detector" | "device" | "mains";

export const SERVICE_NAMES: Readonly<Record<Service, string>> = {
  light: "výstražník",
  boom: "pohon závory",
  signal: "návěstidlo",
  detector: "detekce vlaku",
  device: "další zařízení",
  mains: "napájení",
};

export interface Spot {
  readonly position: number;
  /** As the cross-section has it. A bare km has none: it lies on the route. */
  readonly y?: number;
  /** The project does not say exactly how far from the track it is. */
  readonly isApproximate: boolean;
}

/** What an object needs a cable for, and the state of that part of it. */
export interface Need {
  readonly service: Service;
  readonly state?: ObjectState;
  readonly isMoved?: boolean;
}

type Thing =
  | { readonly kind: "house"; readonly crossing: Crossing }
  | { readonly kind: "post"; readonly crossing: Crossing; readonly post: PlacedPost }
  | { readonly kind: "signal"; readonly signal: Signal }
  | { readonly kind: "detector"; readonly detector: Detector }
  | { readonly kind: "device"; readonly device: Device }
  /** A place on a route or, if `isEquipment`, something of which the project knows no more than that cables end in it. */
  | { readonly kind: "km"; readonly isEquipment?: boolean };

/** Where a cable can end. */
export type Terminal = Thing & {
  /** As `cables` names it. */
  readonly name: string;
  /** As the documents do. */
  readonly label: string;
  readonly path: Path;
  readonly state?: ObjectState;
  /** None for a house that the project does not place. */
  readonly spot?: Spot;
  /** What its spot is worked out from. */
  readonly inputs: readonly Path[];
  readonly needs: readonly Need[];
  /** The stage in which alone it stands here. */
  readonly stage?: string;
  /** The crossings that it works for. */
  readonly owners: readonly Crossing[];
};

/** Enough to tell on which side of its track a signal stands, and too little to add to a length. */
const HAIR = 1e-8;

/** Metres within which two places are one. */
export const SAME_PLACE = 0.5;

export function kmTerminal(km: Km, position: number, path: Path): Terminal {
  const name = `km ${formatKm(km)}`;
  const spot = { position, isApproximate: false };
  return { kind: "km", name, label: name, path, spot, inputs: [path], needs: [], owners: [] };
}

function ofCrossing(crossing: Crossing, crossings: readonly Crossing[], section: CrossSection): Terminal[] {
  const { name, path, centre, site } = crossing;
  const place = site.house?.place;
  const house: Terminal = {
    kind: "house",
    crossing,
    name,
    label: `RD ${name}`,
    path: `${path}.house`,
    state: site.house?.state,
    spot:
      place && !place.isSketched
        ? {
            position: place.position,
            y: section.beside(place.side, place.distance, place.position),
            isApproximate: section.isSketchedAt(place.position),
          }
        : undefined,
    inputs: ["km", "side", "distance"].map((key) => `${path}.house.${key}`),
    needs: [],
    owners: housedAt(crossings, crossing),
  };
  const posts = site.posts.map((post): Terminal => {
    const position = centre.position + post.at[0];
    const sign = signOf(post.side);
    // Further tracks may run past a road that ends before them.
    const outer = Math.max(...site.frame.tracks.map(({ track }) => sign * section.axis(track, position)));
    const own = ["side", "roadSide", "distance", "offset"].map((key) => `${post.path}.${key}`);
    const shared = ["angle", "road.width", "trackSpacing", ...(post.distance === undefined ? ["dimensions"] : [])];
    return {
      kind: "post",
      crossing,
      post,
      name: `${name}/${post.name}`,
      label: `${name}/${post.name}`,
      path: post.path,
      state: post.state,
      spot: {
        position,
        y: sign * (outer + sign * post.at[1] - site.frame.spread),
        isApproximate: post.distance === undefined || post.offset === undefined || section.isSketchedAt(position),
      },
      inputs: [centre.kmPath, ...own, ...shared.map((key) => `${path}.${key}`)],
      needs: [
        ...(post.lights > 0 ? [{ service: "light" as const, state: post.lightState }] : []),
        ...(post.boom ? [{ service: "boom" as const, state: post.driveState }] : []),
      ],
      owners: [crossing],
    };
  });
  return crossing.host === name || site.house ? [house, ...posts] : posts;
}

/** So that track 10 comes after track 2. */
function sortable(name: string): string {
  return name.replace(/\d+/g, (digits) => digits.padStart(9, "0"));
}

/** Between two tracks a protocol gives two distances, that from the lower-numbered track first. */
function fromOwnTrack(distances: readonly number[], signal: Signal, section: CrossSection): number | undefined {
  const { position, heading, side, tracks } = signal;
  const axes = section
    .tracksAt(position)
    .map((track) => ({ name: track.name, y: heading * signOf(side) * section.axis(track, position) }));
  const own = named(axes, tracks[0]);
  const neighbour = least(
    axes.filter(({ y }) => own && y > own.y),
    ({ y }) => y,
  );
  const isSecond = own && neighbour && sortable(own.name) > sortable(neighbour.name);
  return distances.at(isSecond ? -1 : 0);
}

function standingIn(railway: Railway, protocols: readonly Protocol[], section: CrossSection): Terminal[] {
  const { crossings, network } = railway;
  const entries = protocols.flatMap(({ signals }) => signals);
  const onTrack = ({ name, path, state, position, tracks }: Equipment, aside: number, isApproximate: boolean) => ({
    name,
    label: name,
    path,
    state,
    spot: {
      position,
      y: section.axis(network.track(tracks[0]), position) + aside,
      isApproximate: isApproximate || section.isSketchedAt(position),
    },
  });
  const orNearest = (owners: readonly Crossing[], { position }: Equipment): Crossing[] =>
    owners.length > 0
      ? [...owners]
      : [least(crossings, ({ centre }) => Math.abs(centre.position - position)) ?? []].flat();

  const signals = railway.signals.map((signal): Terminal => {
    const entry = entries.find((each) => each.signal === signal.name && each.axisDistance);
    const millimetres = fromOwnTrack(entry?.axisDistance ?? [], signal, section);
    const aside = signal.heading * signOf(signal.side) * (millimetres === undefined ? HAIR : millimetres / 1000);
    const own = [signal.kmPath, ...["track", "side", "direction"].map((key) => `${signal.path}.${key}`)];
    const owners = crossingsOf(railway, signal).map(({ crossing }) => crossing);
    return {
      kind: "signal",
      signal,
      ...onTrack(signal, aside, millimetres === undefined),
      inputs: [...own, "line.oddDirection", ...(entry ? [`${entry.path}.axisDistance`] : [])],
      needs: signal.fixed ? [] : [{ service: "signal", state: signal.state }],
      owners: orNearest(owners, signal),
    };
  });
  const detectors = railway.detectors.map((detector): Terminal => {
    const naming = crossings.filter(({ approaches }) =>
      approaches.some(({ start, trigger }) => start?.detector === detector || trigger?.detector === detector),
    );
    return {
      kind: "detector",
      detector,
      ...onTrack(detector, 0, false),
      inputs: [detector.kmPath, `${detector.path}.track`],
      needs: [{ service: "detector", state: detector.state }],
      owners: naming.length > 0 ? naming : crossingsAround(crossings, detector),
    };
  });
  const devices = railway.devices.map((device): Terminal => {
    const { name, path, state, position, side, distance, kind, owner } = device;
    const owners = crossings.filter((each) => each.name === owner);
    // A pillar that stays must still be joined to a new house.
    const isRehoused =
      state === "existing" && owners.some(({ site, sharedHouse }) => (sharedHouse ?? site.house)?.state === "new");
    return {
      kind: "device",
      device,
      name,
      label: name,
      path,
      state,
      spot: { position, y: section.beside(side, distance, position), isApproximate: section.isSketchedAt(position) },
      inputs: ["km", "side", "distance"].map((key) => `${path}.${key}`),
      needs: [
        kind === "mains-pillar"
          ? { service: "mains", state: isRehoused ? "new" : state }
          : { service: "device", state },
      ],
      owners,
    };
  });
  return [...crossings.flatMap((each) => ofCrossing(each, crossings, section)), ...signals, ...detectors, ...devices];
}

const SERVED: Partial<Record<Service, WorkKind>> = {
  light: "light",
  boom: "drive",
  signal: "signal",
  detector: "detector",
};

function isMovedIn({ works }: Railway, { path }: Terminal, { service }: Need): boolean {
  return works.some((work) => work.path === path && work.kind === SERVED[service] && work.action === "moved");
}

/** What a stage puts up where nothing that stays, or that an earlier stage has put up, has a cable for it. */
function ownOfStage(stage: Railway, standing: readonly Terminal[], earlier: readonly Terminal[]): Terminal[] {
  const name = stage.stage?.name;
  return standing.flatMap((terminal): Terminal[] => {
    const twins = earlier.filter(
      (each) => each.kind === terminal.kind && [terminal.name, `${terminal.name} (${each.stage})`].includes(each.name),
    );
    const isHere = ({ spot }: Terminal): boolean =>
      Math.hypot((spot?.position ?? 0) - (terminal.spot?.position ?? 0), (spot?.y ?? 0) - (terminal.spot?.y ?? 0)) <
      SAME_PLACE;
    const cabled = twins.filter(isHere).flatMap(({ needs }) => needs.map(({ service }) => service));
    const needs = terminal.needs
      .filter(
        (need) =>
          !cabled.includes(need.service) &&
          (need.state === "new" || need.state === "temporary" || isMovedIn(stage, terminal, need)),
      )
      .map(({ service }): Need => ({ service, state: "temporary" }));
    const path = stage.origin(terminal.path);
    if (needs.length === 0 || path === terminal.path) return [];
    const own = twins.length > 0 ? `${terminal.name} (${name})` : terminal.name;
    const inputs = terminal.inputs.map(stage.origin);
    return [{ ...terminal, name: own, label: own, path, state: "temporary", inputs, needs, stage: name }];
  });
}

export function terminalsOf(
  final: Railway,
  stages: readonly Railway[],
  protocols: readonly Protocol[],
  section: CrossSection,
): Terminal[] {
  const terminals: Terminal[] = standingIn(final, protocols, section).map((terminal) => ({
    ...terminal,
    needs: terminal.needs.map((need): Need => (isMovedIn(final, terminal, need) ? { ...need, isMoved: true } : need)),
  }));
  for (const stage of stages) terminals.push(...ownOfStage(stage, standingIn(stage, protocols, section), terminals));
  return terminals;
}
