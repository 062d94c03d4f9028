// The flaws that `keelson types` passes over with a note, as the other types do not depend on them: a parameter's
// `in` or `style`, a response's header, an `encoding`, a webhook and a callback. Real documents have many.
import {
  ApiDescription,
  type Endpoint,
  endpointsAt,
  type FromJsonSchemaOptions,
  type Location,
  OperationModel,
  type Part,
  PLACES,
  schemasOf,
  styleOf,
} from "../../validate/_command.ts";
import { wordsOf } from "../failure.ts";

const MOST_NOTES = 10;

/** What one run has passed over. The types are written anew for each file that they turn out to need. */
export class PassedOver {
  readonly notes = new Set<string>();
  /** The file that only such a part has asked for last, until it is loaded. */
  private wanted: string | undefined;
  private readonly lost = new Set<string>();

  get isFull(): boolean {
    return this.notes.size > MOST_NOTES;
  }

  begin(): void {
    this.notes.clear();
    this.wanted = undefined;
  }

  /** After a failure: whether that was to load such a file, which the next try will do without. */
  givesUpFile(): boolean {
    if (this.wanted === undefined || this.lost.has(this.wanted)) return false;
    this.lost.add(this.wanted);
    return true;
  }

  /** Whether `read` finds no flaw. If it does, a note says so, and what is done `instead`. */
  isSound(read: () => unknown, instead: string): boolean {
    try {
      read();
      return true;
    } catch (error) {
      const { uri } = Object(error) as { uri?: string };
      if (uri !== undefined && !this.lost.has(uri)) {
        this.wanted = uri;
        throw error;
      }
      const hasRoom = this.notes.size < MOST_NOTES;
      this.notes.add(hasRoom ? `${wordsOf(error)}; ${instead}` : "more flaws were passed over");
      return false;
    }
  }
}

/** Reads a part first. A description forgets its schemas at a flaw, and their types would then get second names. */
class Scout extends ApiDescription {
  passedOver: PassedOver | undefined;

  override refuse(part: Part, key: string, problem: string): never {
    // To say where a flaw is takes a search of the whole document.
    if (this.passedOver?.isFull) throw new TypeError(problem);
    return super.refuse(part, key, problem);
  }
}

/** A description as the writer of types reads it: without those flaws. */
export class ForgivingDescription extends ApiDescription {
  private readonly scout: Scout;
  private readonly soundHeaders = new Set<unknown>();

  constructor(
    document: unknown,
    options: FromJsonSchemaOptions,
    uri: string,
    private readonly passedOver: PassedOver,
  ) {
    super(document, options, uri);
    this.scout = Object.assign(new Scout(document, options, uri), { passedOver });
  }

  private withSoundStyle(part: Part, location: Location): Part {
    const read = () => styleOf(this.scout, part, location);
    if (this.passedOver.isSound(read, "it was ignored")) return part;
    return { ...part, value: { ...part.value, style: undefined } };
  }

  private parameterOf(part: Part): Part | undefined {
    const { in: given, name } = part.value;
    const isKnown = given === "querystring"
      ? this.version === "3.2"
      : Object.keys(PLACES).includes(given as string);
    const read = () => {
      if (!isKnown) this.scout.refuse(part, "in", "is no place for a parameter");
      if (name === undefined) this.scout.refuse(part, "name", "is missing");
    };
    if (!this.passedOver.isSound(read, "the parameter was left out")) return undefined;
    const styled = this.withSoundStyle(part, given as Location);
    // YAML reads a name of digits as a number.
    if (typeof name === "string") return styled;
    return { ...styled, value: { ...styled.value, name: `${name}` } };
  }

  private headerAt(holder: Part, name: string): Part | undefined {
    const read = () => {
      const header = this.scout.at(holder, name);
      if (!header || this.soundHeaders.has(header.value)) return;
      this.scout.schemaAt(header, "schema", "response");
      for (const [, media] of this.scout.entriesAt(header, "content")) {
        this.scout.schemaAt(media, "schema", "response");
      }
      this.soundHeaders.add(header.value);
    };
    const isSound = this.passedOver.isSound(read, "the header was left out");
    const part = isSound ? this.at(holder, name) : undefined;
    return part && this.withSoundStyle(part, "header");
  }

  private encodingAt(holder: Part, name: string): Part | undefined {
    const isSound = this.passedOver.isSound(() => this.scout.at(holder, name), "it was ignored");
    const part = isSound ? this.at(holder, name) : undefined;
    return part && this.withSoundStyle(part, "query");
  }

  /** Throws the first flaw of the operations of a path item that the API calls. */
  private scoutItem(holder: Part, key: string): void {
    for (const endpoint of endpointsAt(this.scout, holder, key, false)) {
      schemasOf(new OperationModel(this.scout, endpoint, true));
    }
  }

  private callbackAt(holder: Part, name: string): Part | undefined {
    const read = () => {
      const callback = this.scout.at(holder, name);
      for (const key of Object.keys(callback?.value ?? {})) {
        if (!key.startsWith("x-")) this.scoutItem(callback!, key);
      }
    };
    return this.passedOver.isSound(read, "the callback was left out")
      ? this.at(holder, name)
      : undefined;
  }

  /** The entries of the map under a key, each as `partAt` gives it. */
  private soundEntries<T>(
    owner: Part,
    key: string,
    partAt: (holder: Part, name: string) => T | undefined,
  ): [string, T][] {
    if (owner.value[key] === undefined) return [];
    const isSound = this.passedOver.isSound(() => this.scout.at(owner, key), "they were left out");
    const holder = isSound ? this.at(owner, key) : undefined;
    return Object.keys(holder?.value ?? {}).flatMap((name): [string, T][] => {
      const part = partAt(holder!, name);
      return part ? [[name, part]] : [];
    });
  }

  override entriesAt(owner: Part, key: string): [string, Part][] {
    switch (key) {
      case "parameters":
        return super.entriesAt(owner, key).flatMap(([index, part]): [string, Part][] => {
          const parameter = this.parameterOf(part);
          return parameter ? [[index, parameter]] : [];
        });
      case "headers":
        return this.soundEntries(owner, key, (holder, name) => this.headerAt(holder, name));
      case "encoding":
        return this.soundEntries(owner, key, (holder, name) => this.encodingAt(holder, name));
      case "callbacks":
        return this.soundEntries(owner, key, (holder, name) => this.callbackAt(holder, name));
      default:
        return super.entriesAt(owner, key);
    }
  }

  /** The operations under `webhooks`. */
  webhookEndpoints(): Endpoint[] {
    return this.soundEntries(this.root, "webhooks", (holder, name) => {
      const read = () => this.scoutItem(holder, name);
      const isSound = this.passedOver.isSound(read, "the webhook was left out");
      return isSound ? endpointsAt(this, holder, name, false) : undefined;
    }).flatMap(([, endpoints]) => endpoints);
  }
}
