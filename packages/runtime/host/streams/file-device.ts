import { writeWaiting, type Encoder } from "../bursts.js";
import { writeFully } from "../descriptors.js";
import { nodeModule } from "../node.js";
import { raw, rootedName } from "../system/raw-names.js";
import { retrying } from "../waiting.js";
import { DescriptorDevice } from "./devices.js";
import { descriptorBudget, FEW_DESCRIPTORS, SharedFile } from "./open-files.js";

/**
 * The handles with a descriptor of their own; the others share, as `open-files.ts` describes. The first that a program
 * opens tend to be those that it keeps, so they are never made to.
 */
const eldest = /* @__PURE__ */ new Set<FileDevice>();
const recent = /* @__PURE__ */ new Set<FileDevice>();
const MOST_IN_EACH = 400;

function hasRoom({ size }: Set<FileDevice>): boolean {
  return size < FEW_DESCRIPTORS / 8 || size < Math.min(descriptorBudget() / 8, MOST_IN_EACH);
}

export class FileDevice extends DescriptorDevice {
  private readonly path: string;
  private readonly appends: boolean;
  private hasAppended = false;
  private shared: SharedFile | undefined;

  constructor(
    path: string,
    private readonly flags: number,
    permissions: number,
  ) {
    super(retrying(() => nodeModule("fs").openSync(raw(path), flags, permissions), false));
    const { O_APPEND, O_NONBLOCK } = nodeModule("fs").constants;
    this.path = rootedName(path);
    this.patient = (flags & O_NONBLOCK) === 0;
    this.appends = (flags & O_APPEND) !== 0;
    if (this.appends && this.size() > 0) this.seek(this.size());
    if (hasRoom(eldest)) eldest.add(this);
    else {
      if (!hasRoom(recent)) recent.values().next().value?.share();
      recent.add(this);
    }
  }

  /** Gives it a descriptor of its own for good, because something such as a lock depends on that. */
  pin(): void {
    recent.delete(this);
    if (!this.shared) return;
    this.fd = this.shared.openAgain();
    this.shared.release();
    this.shared = undefined;
  }

  private share(): void {
    recent.delete(this);
    this.settle();
    this.shared = SharedFile.adopt(this.fd, this.path, this.flags);
    if (this.shared) [this.fd, this.positioned] = [-1, true];
  }

  override descriptor(): number {
    return this.shared?.descriptor() ?? this.fd;
  }

  override write(bytes: Uint8Array): void {
    if (!this.appends) return super.write(bytes);
    writeFully(this.descriptor(), bytes);
    if (this.positioned) this.position = this.size();
    else this.position += bytes.length;
  }

  protected override writesInSequence(): boolean {
    return this.appends || !this.positioned;
  }

  override settle(): void {
    const fd = this.shared?.fd ?? this.fd;
    if (fd >= 0) writeWaiting(fd);
    if (this.appends && this.positioned && this.hasAppended) this.position = this.size();
    this.hasAppended = false;
  }

  override writeSoon(text: string, encode: Encoder, keepsAscii: boolean): void {
    this.hasAppended = true;
    super.writeSoon(text, encode, keepsAscii);
  }

  override close(): boolean {
    eldest.delete(this);
    recent.delete(this);
    this.shared?.release();
    return super.close();
  }
}
