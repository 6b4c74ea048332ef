import type { Section } from './sections';
import { asConstruct, asText, type GodotValue } from './value';

/** A scene or a resource, with its tables of what it refers to. */
export interface ResourceFile {
  readonly path: string;
  readonly uid?: string;
  readonly sections: readonly Section[];
  readonly external: ReadonlyMap<string, Section>;
  readonly internal: ReadonlyMap<string, Section>;
}

/** A value with the file that wrote it, which gives its `ExtResource` and `SubResource` their meaning. */
export interface Written {
  readonly value: GodotValue | undefined;
  readonly file: ResourceFile;
  /** For a node's property: where it is set, and the value from an inner scene that it hides. */
  readonly section?: Section;
  readonly hides?: Written;
}

export function resourceFile(path: string, sections: readonly Section[]): ResourceFile {
  const byId = (name: string): Map<string, Section> =>
    new Map(
      sections.filter((each) => each.name === name).map((each) => [String(each.attributes.get('id')), each]),
    );
  const uid = asText(sections[1]?.attributes.get('uid'));
  return { path, uid, sections, external: byId('ext_resource'), internal: byId('sub_resource') };
}

/** The `[ext_resource]` or `[sub_resource]` that a value refers to. */
export function referredSection({ value, file }: Written): Section | undefined {
  const reference = asConstruct(value);
  const id = String(reference?.parts[0]);
  if (reference?.type === 'ExtResource') return file.external.get(id);
  return reference?.type === 'SubResource' ? file.internal.get(id) : undefined;
}
