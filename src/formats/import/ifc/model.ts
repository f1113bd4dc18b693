// An open IFC model, and the relations between its entities.
import * as IFC from 'web-ifc';
import { ImportError } from '../import-error';

export const AGAIN = 'Export it again from the program that made it.';

/** An entity. An attribute is a value, a reference or a list of them. */
export type Entity = Record<string, unknown>;

const PREFIXES: Record<string, number> = { KILO: 1000, DECI: 0.1, CENTI: 0.01, MILLI: 0.001, MICRO: 1e-6 };

const valueOf = (attribute: unknown): unknown => (attribute as { value?: unknown } | null)?.value ?? attribute;

export const textOf = (attribute: unknown): string => {
  const value = valueOf(attribute);
  return typeof value === 'string' ? value.trim() : '';
};

export const numberOf = (attribute: unknown): number => Number(valueOf(attribute) ?? NaN);

export const idsOf = (attribute: unknown): number[] => [attribute].flat().map(numberOf).filter(Number.isInteger);

export class Model {
  readonly id: number;

  constructor(
    readonly api: IFC.IfcAPI,
    bytes: Uint8Array,
  ) {
    this.id = api.OpenModel(bytes, { CIRCLE_SEGMENTS: 16, ALLOW_INCOMPATIBLE_SCHEMA_ALIASES: true });
    if (this.id < 0) throw new ImportError(`This model's schema is not IFC2X3, IFC4 or IFC4X3. ${AGAIN}`);
  }

  /** With those of its subtypes. */
  all(type: number): number[] {
    return [...this.api.GetLineIDsWithType(this.id, type, true)];
  }

  entity(reference: unknown): Entity {
    const [id] = idsOf(reference);
    return (id && this.api.GetLine(this.id, id)) || {};
  }

  /** From each of the `many` of a kind of relation to its `one`. */
  related(type: number, many: string, one: string): Map<number, number> {
    return new Map(
      this.all(type).flatMap((id) => {
        const relation = this.entity(id);
        return idsOf(relation[many]).map((from): [number, number] => [from, numberOf(relation[one])]);
      }),
    );
  }

  metresPerUnit(): number {
    const { Units } = this.entity(this.entity(this.all(IFC.IFCPROJECT)[0]).UnitsInContext);
    const units = idsOf(Units).map((id) => this.entity(id));
    const unit = units.find(({ UnitType }) => textOf(UnitType) === 'LENGTHUNIT') ?? {};
    const { ValueComponent, UnitComponent } = this.entity(unit.ConversionFactor);
    const prefix = textOf(unit.Prefix ?? this.entity(UnitComponent).Prefix);
    return (numberOf(ValueComponent) || 1) * (PREFIXES[prefix] ?? 1);
  }

  /** The height of a placement's origin, in the model's units. */
  heightOf(placement: unknown): number {
    const [id] = idsOf(placement);
    return id ? this.api.GetWorldTransformMatrix(this.id, id)[14] : NaN;
  }
}
