import { nameOfParameter } from '../scope';
import { isDeclaration } from '../script';
import {
  type Call,
  callOf,
  fieldOf,
  operatorOf,
  plainReceiver,
  type Syntax,
  stringOf,
  textOf,
  unwrapped,
} from '../syntax';
import { handsOnArgument, handsOnReceiver, isLog, outletOf, roleOfProperty, takesKeys } from './calls';
import {
  asPart,
  type Candidate,
  type Flows,
  type Handing,
  indirect,
  KEY,
  LOG,
  type Part,
  type Route,
  type Store,
  UNKNOWN,
} from './routes';
import { choicesIn, isLiteral, literalText, shapeOf } from './shape';

const ADDS = /^(append|append_array|push_back|push_front|insert|assign|merge)$/;
const COMPARES = /^(==|!=|in|not in)$/;

const member = (receiver: string, name: string, part: Part): Store => ({
  kind: 'member',
  receiver,
  name,
  part,
});
const lastName = (node: Syntax | undefined): string =>
  textOf(node?.type === 'attribute' ? node.children.at(-1) : node);
const keyOf = (node: Syntax | undefined): string | undefined => stringOf(node);
const withEntry = (route: Route, entry: string | undefined): Route => {
  if (route.to.kind === 'unknown') return UNKNOWN;
  return entry === undefined || route.entry !== undefined
    ? indirect(route)
    : { ...route, speech: undefined, entry };
};

/** `say("Hi")` for `say.bind("Hi")` or `say.call_deferred("Hi")`. */
function calledLater(call: Call, before: readonly Syntax[]): Call | undefined {
  const last = before.at(-1);
  if (!/^(bind|call|call_deferred)$/.test(call.method) || last?.type !== 'identifier') return undefined;
  const named = { ...call, receiver: plainReceiver(before.slice(0, -1)), method: textOf(last) };
  return call.method === 'bind' || outletOf(named) ? named : undefined;
}

/** Walks a script once, and notes where each text and each variable's value goes. */
class FlowReader implements Flows {
  readonly candidates: Candidate[] = [];
  readonly moves: [Store, Route][] = [];
  readonly keys: [string, string][] = [];
  private readonly choices = new Set<Syntax>();
  private part = '';
  private definition?: Syntax;
  private locals = new Map<string, Store>();
  private comparedWith = '';
  private isConstant = false;

  declarations({ children }: Syntax): void {
    for (const node of children) {
      this.part = node.type === 'constructor_definition' ? '_init' : textOf(fieldOf(node, 'name'));
      this.locals = new Map();
      this.definition = /^(function|constructor)_definition$/.test(node.type) ? node : undefined;
      const body = fieldOf(node, 'body');
      if (node.type === 'class_definition' && body) this.declarations(body);
      else if (isDeclaration(node)) {
        this.value(fieldOf(node, 'value'), { to: member('', this.part, 'value') });
        this.value(fieldOf(node, 'setget'), UNKNOWN);
      } else if (this.definition) {
        fieldOf(node, 'parameters')?.children.forEach((parameter, index) => {
          this.locals.set(nameOfParameter(parameter), member('', this.part, index));
          this.value(fieldOf(parameter, 'value'), { to: member('', this.part, index) });
        });
        this.value(body, UNKNOWN);
      }
    }
  }

  private declare(name: Syntax | undefined): Route {
    const store: Store = { kind: 'local', name: `${this.part} ${textOf(name)}` };
    this.locals.set(textOf(name), store);
    return { to: store };
  }

  private named(name: string): Store {
    return this.locals.get(name) ?? member('', name, 'value');
  }

  /** Where what is put into `a`, `a.b` or `a["b"]` goes. */
  private into(links: readonly Syntax[]): Route {
    const last = links.at(-1);
    if (!last) return UNKNOWN;
    if (last.type === 'attribute') return this.into(last.children);
    if (last.type.endsWith('subscript')) {
      const holder = this.into([...links.slice(0, -1), ...last.children.slice(0, 1)]);
      const key = keyOf(fieldOf(last, 'arguments')?.children[0]);
      return key === undefined ? holder : { ...holder, under: [...(holder.under ?? []), key] };
    }
    if (last.type !== 'identifier') return UNKNOWN;
    const name = textOf(last);
    if (links.length === 1 && this.locals.has(name)) return { to: this.named(name) };
    const receiver = plainReceiver(links.slice(0, -1));
    const role = roleOfProperty(name);
    if (!role) return { to: member(receiver, name, 'value') };
    return { to: { kind: 'outlet', role: role === 'label' && /opt/i.test(receiver) ? 'option' : role } };
  }

  private value(node: Syntax | undefined, route: Route, handing?: Handing): void {
    if (!node) return;
    const shape = shapeOf(node);
    if (shape) {
      if (route.to.kind === 'key') this.keys.push([literalText(shape), this.comparedWith]);
      else if (route !== LOG)
        this.candidates.push({
          shape,
          route,
          part: this.part,
          definition: this.definition,
          isConstant: this.isConstant,
          isChoice: this.choices.has(node),
        });
      if (node.type === 'string') return;
      for (const choice of choicesIn(shape)) this.choices.add(choice);
      const isJoiner = !/[\p{L}\p{N}]/u.test(literalText(shape).replace(/%\w|\[[^\]]*\]/g, ''));
      const filling = route === LOG ? LOG : isJoiner ? { to: route.to } : asPart(route);
      for (const part of shape.parts) if (!isLiteral(part)) this.value(part, filling);
      this.value(shape.format?.values, filling);
    } else if (node.type === 'identifier') this.move(this.named(textOf(node)), route);
    else if (node.type === 'attribute' || node.type === 'call')
      this.chain(node.children, node, route, handing);
    else if (/^(await|parenthesized)_expression$/.test(node.type))
      this.value(node.children[0], route, handing);
    else if (node.type === 'binary_operator') this.operation(node, route);
    else if (!this.collection(node, route)) this.statement(node);
  }

  private move(from: Store, route: Route): void {
    if (route.to.kind !== 'unknown' && route !== LOG) this.moves.push([from, route]);
  }

  private collection(node: Syntax, route: Route): boolean {
    const { type, children } = node;
    if (type === 'array') {
      const queuedBy =
        route.to.kind === 'outlet' && route.to.role === 'queue' ? route.speech?.node : undefined;
      for (const element of children) {
        const speech = queuedBy && { node: element, siblings: children, queuedBy };
        this.value(element, { ...route, speech }, speech);
      }
    } else if (type === 'dictionary') {
      for (const {
        children: [key, value],
      } of children) {
        const name = key?.type === 'identifier' ? textOf(key) : keyOf(key);
        this.value(key && isLiteral(key) ? key : undefined, KEY);
        const under = [...(route.under ?? []), name ?? ''];
        this.value(value, route === LOG ? LOG : { ...route, speech: undefined, under });
      }
    } else if (type === 'subscript') {
      const index = fieldOf(node, 'arguments')?.children[0];
      this.value(children[0], withEntry(route, keyOf(index)));
      this.value(index, KEY);
    } else if (type === 'conditional_expression') {
      for (const each of children) this.value(each, each.field === 'condition' ? UNKNOWN : indirect(route));
    } else return false;
    return true;
  }

  private operation(node: Syntax, route: Route): void {
    const [left, right] = node.children;
    const operator = operatorOf(node) ?? '';
    if (COMPARES.test(operator)) {
      this.compare(left, right);
      this.compare(right, left);
    } else if (operator === '%') {
      this.value(left, { ...route, speech: undefined, format: 'percent' });
      this.value(right, route === LOG ? LOG : asPart(route));
    } else {
      for (const each of node.children)
        this.value(each, /^(\+|as)$/.test(operator) ? indirect(route) : UNKNOWN);
    }
  }

  private compare(node: Syntax | undefined, other: Syntax | undefined): void {
    this.comparedWith = lastName(other);
    this.value(node, stringOf(other) === '' ? UNKNOWN : KEY);
    this.comparedWith = '';
  }

  private statement(node: Syntax): void {
    const [left, right] = [fieldOf(node, 'left'), fieldOf(node, 'right')];
    if (node.type === 'body') {
      for (const each of node.children) {
        if (each.type !== 'expression_statement') this.value(each, UNKNOWN);
        else if (!isLiteral(unwrapped(each)))
          this.value(each.children[0], UNKNOWN, { node: each, siblings: node.children });
      }
    } else if (isDeclaration(node)) {
      this.isConstant = node.type === 'const_statement';
      this.value(fieldOf(node, 'value'), this.declare(fieldOf(node, 'name')));
      this.isConstant = false;
    } else if (node.type.endsWith('assignment')) this.value(right, this.into(left ? [left] : []));
    else if (node.type === 'return_statement')
      this.value(node.children[0], { to: member('', this.part, 'result') });
    else if (node.type === 'for_statement') {
      this.value(right, this.declare(left));
      this.value(fieldOf(node, 'body'), UNKNOWN);
    } else if (node.type === 'match_statement') {
      const tested = fieldOf(node, 'value');
      this.value(tested, KEY);
      for (const each of fieldOf(node, 'body')?.children.flatMap(({ children }) => children) ?? []) {
        if (each.type === 'body') this.value(each, UNKNOWN);
        else this.compare(each, tested);
      }
    } else if (node.type !== 'annotations') {
      for (const each of node.children) this.value(each, UNKNOWN);
    }
  }

  /** `a.b.c()`, from its last link back. */
  private chain(children: readonly Syntax[], node: Syntax, route: Route, handing?: Handing): void {
    const links = node.type === 'call' ? [node] : children;
    let way = route;
    for (let index = links.length - 1; index >= 0; index--) {
      const link = links[index] as Syntax;
      const before = links.slice(0, index);
      if (link.type === 'call' || link.type === 'attribute_call') {
        const { method, parameters } = callOf(link) as Call;
        const call = { receiver: plainReceiver(before), method, parameters };
        const named = calledLater(call, before);
        if (named) this.call(named, before.slice(0, -1), UNKNOWN);
        else way = this.call(call, before, way, index === links.length - 1 ? handing : undefined);
      } else if (index === 0) this.value(link, way);
      else {
        const [name = link, subscript] = link.type === 'attribute_subscript' ? link.children : [];
        this.value(subscript?.children[0], KEY);
        way = withEntry(way, keyOf(subscript?.children[0]));
        this.move(member(plainReceiver(before), textOf(name), 'value'), way);
        way = withEntry(way, textOf(name));
      }
    }
  }

  /** Gives the way of what it is called on. */
  private call(call: Call, before: readonly Syntax[], result: Route, speech?: Handing): Route {
    const { method, parameters } = call;
    const receiver = call.receiver === 'super' ? '' : call.receiver;
    const name = method === 'super' ? this.part : method;
    const outlet = outletOf(call);
    const wayOf = (index: number): Route => {
      if (outlet?.index === index)
        return { to: { kind: 'outlet', role: outlet.role, call, definition: this.definition }, speech };
      if (isLog(call) || result === LOG) return LOG;
      if (outlet?.role === 'say' && /^(array|dictionary)$/.test(parameters[index]?.type ?? ''))
        return { to: { kind: 'outlet', role: 'label' }, isPart: true };
      if (method === 'create_option' && index === 1)
        return { to: { kind: 'outlet', role: 'option' }, entry: 'text' };
      if (method === 'get') return index === 0 ? KEY : indirect(result);
      if (method === 'format' || method === 'join') return asPart(result);
      if (ADDS.test(method) && before.length > 0) return this.into(before);
      if (/^(call|call_deferred|emit_signal|set|set_deferred)$/.test(method) && index === 0) return KEY;
      if (takesKeys(call) || (receiver === 'Lines' && !outlet)) return KEY;
      if (handsOnArgument(call) && (index === 0 || /^(str|a?tr_n)$/.test(method))) return indirect(result);
      return { to: member(receiver, name, index), speech };
    };
    for (const [index, each] of parameters.entries()) this.value(each, wayOf(index));
    this.move(member(receiver, name, 'result'), indirect(result));
    if (!handsOnReceiver(method)) return UNKNOWN;
    if (method === 'format') return { ...result, speech: undefined, format: 'braces' };
    return withEntry(result, method === 'get' ? keyOf(parameters[0]) : undefined);
  }
}

const known = new WeakMap<Syntax, Flows>();

export function flowsOf(root: Syntax): Flows {
  let flows = known.get(root);
  if (!flows) {
    const reader = new FlowReader();
    reader.declarations(root);
    flows = { candidates: reader.candidates, moves: reader.moves, keys: reader.keys };
    known.set(root, flows);
  }
  return flows;
}
