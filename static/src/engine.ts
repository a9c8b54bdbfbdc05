// Queues requests for the worker. The worker cannot be interrupted, so cancelling replaces it.
import { input, release, storeOutput } from "./blobs.ts";
import { loadAsset } from "./parts.ts";
import { hideProgress, showProgress } from "./progress.ts";
import { messageOf, t } from "./text.ts";
import type { FromWorker, Outcome, ToWorker } from "./worker.ts";

export interface Request {
  job: string;
  language: string;
  files: { name: string; blob?: string }[] | null;
  in: unknown;
  /** A newer request in the same slot replaces this one. */
  slot?: string;
}

export interface Reply {
  value: string;
  blob: string;
  failure: string;
}

interface Task {
  request: Request;
  settle: (reply: Reply) => void;
}

/** The failure of work that the user has stopped; Go's session knows it. */
const cancelled = "The calculation was cancelled.";
/** A replaced request may finish for this long: a new worker would have to read the files again. */
const graceMs = 400;
/** Shorter work shows no progress bar. */
const quietMs = 250;

export class Engine {
  private worker: Worker | undefined;
  private queue: Task[] = [];
  private running: Task | undefined;
  private attachments = new Map<string, string[]>();
  private timers: number[] = [];
  private startedAt = 0;

  private readonly program: WebAssembly.Module;
  private readonly script = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

  constructor(program: WebAssembly.Module) {
    this.program = program;
  }

  run(request: Request): Promise<Reply> {
    return new Promise((settle: (reply: Reply) => void): void => {
      const isReplaced = (task: Task): boolean => request.slot !== undefined && task.request.slot === request.slot;
      const replaced = t("A newer request took its place.", "已被更新的请求取代。");
      for (const task of this.queue.filter(isReplaced)) task.settle(failed(replaced));
      this.queue = [...this.queue.filter((task: Task): boolean => !isReplaced(task)), { request, settle }];
      if (this.running && isReplaced(this.running)) this.timers.push(setTimeout((): void => this.stop(replaced), graceMs));
      this.next();
    });
  }

  /** Ends all work, running or waiting. */
  private cancel(reason: string): void {
    for (const task of this.queue.splice(0)) task.settle(failed(reason));
    this.stop(reason);
  }

  private stop(reason: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.finish({ failure: reason });
  }

  private next(): void {
    if (this.running) return;
    this.running = this.queue.shift();
    if (!this.running) return hideProgress();
    this.startedAt = performance.now();
    this.timers.push(setTimeout((): void => this.show(undefined), quietMs));
    try {
      const blobs: Record<string, Blob> = {};
      for (const { blob } of this.running.request.files ?? []) if (blob) blobs[blob] = input(blob);
      const message: ToWorker = { program: this.program, request: JSON.stringify(this.running.request), blobs };
      (this.worker ??= this.spawn()).postMessage(message, []);
    } catch (error) {
      this.stop(messageOf(error));
    }
  }

  private spawn(): Worker {
    const worker = new Worker(this.script);
    const died = (): void => this.cancel(t(
      "The calculation stopped, most likely for lack of memory. Your files are intact. Try again, or use fewer rows, groups or draws.",
      "计算意外中止，很可能是内存不足。您的文件完好无损。请重试，或减少行数、分组数或抽样次数。"));
    worker.addEventListener("error", died);
    worker.addEventListener("message", ({ data }: MessageEvent<FromWorker>): void => {
      if (worker !== this.worker) return;
      if ("died" in data) died();
      else if ("needs" in data) void this.supply(worker, data.needs);
      else if ("outcome" in data) this.finish(data.outcome);
      else if (performance.now() - this.startedAt > quietMs) this.show(data.progress);
    });
    return worker;
  }

  /** The job waits for the file, so without it the worker must go. */
  private async supply(worker: Worker, name: string): Promise<void> {
    try {
      const message: ToWorker = { asset: await loadAsset(name) };
      worker.postMessage(message, []);
    } catch (error) {
      if (worker === this.worker) this.stop(messageOf(error));
    }
  }

  private show(fraction: number | undefined): void {
    showProgress(t("Computing…", "正在计算…"), fraction, (): void => this.cancel(cancelled));
  }

  private finish({ value = "null", attachment, failure = "" }: Outcome): void {
    for (const timer of this.timers.splice(0)) clearTimeout(timer);
    const task = this.running;
    this.running = undefined;
    const blob = attachment ? storeOutput(attachment) : "";
    if (blob && task?.request.slot) this.keepLatest(task.request.slot, blob);
    task?.settle({ value, blob, failure });
    this.next();
  }

  /** The page may still be showing an earlier attachment of the slot, so a few stay. */
  private keepLatest(slot: string, blob: string): void {
    const blobs = [blob, ...(this.attachments.get(slot) ?? [])];
    for (const old of blobs.splice(4)) release(old);
    this.attachments.set(slot, blobs);
  }
}

export function failed(failure: string): Reply {
  return { value: "null", blob: "", failure };
}
