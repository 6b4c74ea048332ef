import { modeOfCall } from '../speech';
import type { Call } from '../syntax';
import type { Outlet } from './routes';

const LOGS = /^(print\w*|push_(error|warning)|assert|log(_\w+)?|debug|warn(ing)?|error|info)$/;
/** Godot's and Popochiu's functions whose texts are all names, paths or keys. */
const TAKES_KEYS = new RegExp(
  `^(queue_)?(${[
    'preload|load|open|has|erase|find\\w*|count|begins_with|ends_with|contains|split|replace|match|trim_\\w+',
    '(get|has|set|remove)_(node\\w*|meta|method|signal|setting|value|bus\\w*|theme\\w*|shader\\w*|animation)',
    'get_(prop|hotspot|region|marker\\w*|option|(runtime_)?(character|room)|item_instance|walkable_area)',
    'is_(action\\w*|in_group|item_in_inventory|connected)|(add_to|remove_from)_group|get_nodes_in_group',
    'goto_room|play|play_\\w*(animation|cue|sound|music|transition|backwards)\\w*|(walk|teleport)_to\\w*',
    '(add|remove|discard|replace)_item\\w*|turn_o\\w+|show_dialog|change_scene\\w*|create_option|register_command\\w*',
    '(dis)?connect|tween_property|add_theme\\w+|NodePath|StringName|Color|Callable',
  ].join('|')})$`,
);

/** Methods whose result is the value that they are called on, or a piece of it. */
const HANDS_ON =
  /^(pick_random|pop_\w+|front|back|duplicate|slice|values|filter|get|strip_edges|to_upper|to_lower|capitalize|replace|split|dedent|format)$/;

export const isLog = ({ method }: Call): boolean => LOGS.test(method);
export const takesKeys = ({ method }: Call): boolean => TAKES_KEYS.test(method);
export const handsOnReceiver = (method: string): boolean => HANDS_ON.test(method);

/** Its result is its first argument, or one of that argument's elements. */
export function handsOnArgument({ receiver, method }: Call): boolean {
  if (receiver === '' && /^(a?tr(_n)?|str|String|Array|PackedStringArray)$/.test(method)) return true;
  return /^translate$|(^|_)(choose|choice|pick|random|sample)(_|$)/.test(method);
}

/** Which argument of a call the player is shown, and as what. */
export function outletOf(call: Call): { readonly index: number; readonly role: Outlet['role'] } | undefined {
  const { receiver } = call;
  const method = call.method.replace(/^queue_/, '');
  if (modeOfCall(call) || (method === 'say' && receiver === 'Lines')) return { index: 0, role: 'markup' };
  if (method === 'say') return { index: 0, role: 'say' };
  if (method === 'show_system_text') return { index: 0, role: 'systemText' };
  if (receiver === 'E' && /^(queue|cutscene)$/.test(method)) return { index: 0, role: 'queue' };
  if (method === 'show_inline_dialog' || method === 'with_text') return { index: 0, role: 'option' };
  if (method === 'opt' && receiver === '') return { index: 1, role: 'option' };
  if (method === 'set_description') return { index: 0, role: 'description' };
  if (/^(show_hover_text|set_text|append_text|add_text)$/.test(method)) return { index: 0, role: 'label' };
  return /^draw_(multiline_)?string$/.test(method) ? { index: 2, role: 'label' } : undefined;
}

/** What a property of Godot's or Popochiu's shows. */
export function roleOfProperty(name: string): 'description' | 'label' | undefined {
  if (name === 'description') return 'description';
  return /^((tooltip|placeholder|dialog)_)?text$/.test(name) ? 'label' : undefined;
}
