import { expect, it } from 'vitest';
import { mayBeGodots } from '../../src/godot/logic/godotNames';
import { runInGodot } from '../support/godot';
import { CLICK, gd, projectWith, start, textsOf } from './support';

const MEMBERS = `
  enum Mood { CALM, CROSS = 4, WILD }
  const LIMIT := 3
  var n := 7
  var half := 0.5
  var word := "Old Crate"
  var list := [3, 1, 2]
  var table := {"a": 1, "b": [true, null]}
  var nothing
  func twice(value, by := 2):
    return value * by`;

const EXPRESSIONS = `
  n / 2 ; -n / 2 ; n % 4 ; -n % 4 ; n / 2.0 ; half * 4 ; 2 ** 5 ; n & 3 ; 1 << 4 ; 0.1 + 0.2 ; 10 / 3.0
  n > 3 and not half > 1 ; n in list ; 2 in list ; "a" in table ; "rat" in word ; "z" not in table
  "big" if n > LIMIT else "small" ; Mood.WILD ; Mood.keys() ; Mood.keys()[0] ; Mood.find_key(4) ; Mood.size()
  nothing == null ; not nothing ; not list ; not "" ; n is int ; half is float ; word is String ; list is Array
  twice(n) ; twice(n, 3) ; twice(half) ; int(3.9) ; int("12") ; float(n) ; bool(0) ; str(n, "x", half)
  abs(-n) ; min(n, 2) ; maxi(n, 9) ; clamp(n, 0, 5) ; clampf(n, 0, 5) ; round(2.5) ; roundi(2.5) ; floor(2.7)
  ceili(2.1) ; posmod(-1, 3) ; wrapi(n, 0, 3) ; pow(2, 3) ; lerp(0.0, 10.0, half) ; range(3) ; range(5, 0, -2)
  len(word) ; typeof(n) == TYPE_INT ; typeof(word) == TYPE_STRING ; typeof(table) == TYPE_DICTIONARY
  "%d of %s" % [n, word] ; "%03d" % n ; "%.2f" % half ; "%5s|" % "ab" ; "100%% %s" % half ; "%+d" % n
  "{a} and {b}".format({"a": 1, "b": "x"}) ; "{0}{1}".format([1, 2]) ; word.to_upper() ; word.to_lower()
  word.to_snake_case() ; "old_crate".capitalize() ; "old_crate".to_pascal_case() ; word.length() ; word[0] ; word[-1]
  word.begins_with("Old") ; word.ends_with("x") ; word.contains("Cr") ; word.find("C") ; word.substr(4, 2)
  word.left(3) ; word.right(2) ; word.replace("Old", "New") ; word.split(" ")[1] ; " a ".strip_edges()
  ", ".join(["a", "b"]) ; word.is_empty() ; "ab".repeat(2) ; "12".to_int() ; "12".is_valid_int()
  word.trim_prefix("Old ") ; word.trim_suffix("e") ; word.get_slice(" ", 0) ; "7".pad_zeros(3) ; word.count("a")
  list.size() ; list[-1] ; list.has(1) ; list.find(2) ; list.max() ; list.slice(1) ; list + [4] ; list == [3, 1, 2]
  list.map(func(x): return x * 2) ; list.filter(func(x): return x > 1) ; list.any(func(x): return x > 2)
  list.reduce(func(a, b): return a + b, 0) ; list.back() ; list.count(1) ; list.duplicate()
  table ; table.a ; table.get("z", 5) ; table.keys() ; table.has("b") ; table.size() ; table["b"][0] ; {a = 1}.a`
  .split(/ ; |\n\s*/)
  .filter(Boolean);

it('works values out as Godot does', { timeout: 180_000 }, async () => {
  const values = `func values():\n\treturn [\n${EXPRESSIONS.map((each) => `\t\tstr(${each}),\n`).join('')}\t]\n`;
  const source = `${gd(MEMBERS)}${values}`;
  const { result } = await runInGodot('func run():\n\treturn load("res://story.gd").new().values()', {
    'project.godot': 'config_version=5\n',
    'story.gd': source,
  });
  const click = 'for value in Story.values():\n  say("" + value)';
  const project = await projectWith({ click, files: { 'game/story.gd': `extends Node\n${source}` } });
  const labelled = (texts) => EXPRESSIONS.map((each, index) => `${each} is ${texts[index]}`);
  expect(labelled(textsOf(start(project).take(CLICK)))).toEqual(labelled(result));
});

it('knows every name that Godot gives Popochiu’s objects', { timeout: 180_000 }, async () => {
  const { result } = await runInGodot(
    gd(`
      func run():
        var all = []
        for type in ["Area2D", "TextureRect", "Resource"]:
          all += ClassDB.class_get_method_list(type) + ClassDB.class_get_property_list(type) + ClassDB.class_get_signal_list(type)
        return all.map(func(each): return each.name)`),
    { 'project.godot': 'config_version=5\n' },
  );
  expect(result).toContain('is_in_group');
  expect(result.filter((name) => /^[a-z]\w*$/.test(name) && !mayBeGodots(name))).toEqual([]);
});
