import { expect } from "chai";
import { readdirSync } from "node:fs";
import path from "node:path";
import { root } from "../../scripts/entries";
import { nodeProgram } from "../../scripts/node-builds";
import { MOCHA, passed, run } from "../ecosystem/support";
import { Project, shared } from "./support";

const VERSIONS = {
  "@nestjs/common": "11.2.14",
  "@nestjs/core": "11.2.14",
  "@types/node": "20.19.43",
  immer: "11.2.15",
  "reflect-metadata": "0.2.2",
  rxjs: "7.8.2",
  "sql.js": "1.17.0",
  "ts-node": "10.9.2",
  tsx: "4.23.16",
  typeorm: "0.3.31",
  typescript: "5.9.3",
};

const HEAD = 'import { eq, equal, expect, it } from "dillspec";\n';

const service = (name: string, other: string) => `import { forwardRef, Inject, Injectable } from "@nestjs/common";
  import { ${other} } from "./${other}";
  @Injectable() export class ${name} { constructor(@Inject(forwardRef(() => ${other})) readonly other: ${other}) {} }`;

/** One example passes by way of a worker, and one fails on line 7. */
const withWorker = (folder: string, type: string) => ({
  [`${folder}/package.json`]: JSON.stringify({ type }),
  [`${folder}/worker.ts`]: 'import { parentPort } from "node:worker_threads"; parentPort!.postMessage(1 as number);',
  [`${folder}/a.spec.ts`]: `${HEAD}import { once } from "node:events"; import { Worker } from "node:worker_threads";
    interface Stripped {
    }

    it("works", { timeout: 0 }, async () => expect(await once(new Worker("./${folder}/worker.ts"), "message")).to(eq([1])));
    it("fails", () => expect(1).to(eq(2)));`,
});

const FILES = {
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      module: "node16",
      target: "es2022",
      useDefineForClassFields: false,
      skipLibCheck: true,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    },
  }),
  "nest/Cats.ts": service("Cats", "Dogs"),
  "nest/Dogs.ts": service("Dogs", "Cats"),
  "nest/a.spec.ts": `${HEAD}import { Module } from "@nestjs/common"; import { NestFactory } from "@nestjs/core";
    import { Cats } from "./Cats"; import { Dogs } from "./Dogs";
    @Module({ providers: [Cats, Dogs] }) class Pets {}
    it("injects both ways", { timeout: 0 }, async () => {
      const cats = (await NestFactory.createApplicationContext(Pets, { logger: false })).get(Cats);
      expect(cats.other.other).to(equal(cats));
    });`,
  "orm/types.ts": 'export enum Role { Admin = "admin" } export type Name = string;',
  "orm/user.entity.ts": `import { Column, Entity, PrimaryColumn } from "typeorm"; import { Name, Role } from "./types";
    @Entity() export class User { @PrimaryColumn() name!: Name; @Column() role!: Role }`,
  "orm/a.spec.ts": `${HEAD}import { DataSource } from "typeorm";
    it("stores a user", { timeout: 0 }, async () => {
      const source = await new DataSource({ type: "sqljs", entities: [__dirname + "/*.entity.ts"], synchronize: true }).initialize();
      await source.getRepository("User").save({ name: "Ann", role: "admin" });
      expect(await source.getRepository("User").count()).to(eq(1));
    });`,
  "stub/clock.ts": "export function now(): number { return 1 }",
  "stub/a.spec.ts": `${HEAD}import { mock } from "node:test"; import clock = require("./clock"); import { now } from "./clock";
    it("stubs an export", () => { mock.method(clock, "now", () => 0); expect(now()).to(eq(0)) });`,
  "sources/a.spec.ts": `${HEAD}import { produce } from "./immer/immer"; import { firstValueFrom, map, of } from "./rxjs";
    it("runs immer", () => expect(produce({ n: 1 }, (draft) => void draft.n++)).to(eq({ n: 2 })));
    it("runs rxjs", async () => expect(await firstValueFrom(of(1).pipe(map((n) => n + 1)))).to(eq(2)));`,
  ...withWorker("commonjs", "commonjs"),
  ...withWorker("esm", "module"),
};

describe("loading, beside real packages and compilers", () => {
  const project = shared(() => {
    const made = new Project("loading", "commonjs", VERSIONS);
    for (const [name, text] of Object.entries(FILES)) made.write(name, text);
    for (const name of ["immer", "rxjs"]) made.copy(made.path(`node_modules/${name}/src`), `sources/${name}`);
    return made;
  });
  const dillspec = (node: string[], ...args: string[]) =>
    run(project().folder, [...node, "node_modules/dillspec/bin/dillspec", ...args], project().env).output;
  const ONE_FAILS_ON_LINE_7 = /# \.\/\w+\/a\.spec\.ts:7\n[^]*2 examples, 1 failure\n/;

  it("loads the TypeScript sources of immer and rxjs", () => {
    expect(dillspec([process.execPath], "sources/a.spec.ts")).to.include("2 examples, 0 failures\n");
  });

  it("points NestJS's cycles, TypeORM's metadata and stubs to ts-node, where they work", () => {
    const folders = ["nest", "orm", "stub"];
    const advice = "--loader node --require ts-node/register";
    expect(dillspec([process.execPath], ...folders).split(advice)).to.have.length(folders.length + 1);
    expect(dillspec([process.execPath], ...advice.split(" "), ...folders)).to.include("3 examples, 0 failures\n");
  });

  it("runs under tsx, with a worker", () => {
    const node = [process.execPath, "--require", "tsx/cjs"];
    expect(dillspec(node, "--loader", "node", "commonjs")).to.match(ONE_FAILS_ON_LINE_7);
    expect(dillspec([nodeProgram("node24")], "--loader", "node", "--require", "tsx", "esm")).to.match(
      ONE_FAILS_ON_LINE_7,
    );
  });

  it("runs under Node 24's own type stripping, with a worker", () => {
    expect(dillspec([nodeProgram("node24")], "--loader", "node", "esm")).to.match(ONE_FAILS_ON_LINE_7);
  });

  it("passes the runner's tests on Node 26", () => {
    const tests = readdirSync(path.join(root, "test/runner"), { recursive: true, encoding: "utf8" }).filter((name) =>
      name.endsWith(".test.ts"),
    );
    const mocha = [MOCHA, "--no-config", "--fail-zero", "--require", "ts-node/register", "--timeout", "60000"];
    passed(run(root, [nodeProgram("node26"), ...mocha, ...tests.map((name) => `test/runner/${name}`)], project().env));
  });
});
