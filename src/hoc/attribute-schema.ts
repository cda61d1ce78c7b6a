/**
 * Derives the types of attribute values from their block.json-style definitions.
 */

interface ValueTypes {
	array: readonly unknown[];
	boolean: boolean;
	integer: number;
	number: number;
	object: Readonly< Record< string, unknown > >;
	string: string;
}

interface Range {
	minimum?: number;
	maximum?: number;
}

/** The keywords of JSON Schema that each type takes. PHP checks them. */
interface Keywords {
	array: {
		items?: Definition;
		minItems?: number;
		maxItems?: number;
		uniqueItems?: boolean;
	};
	boolean: unknown;
	integer: Range;
	number: Range;
	object: { properties?: AttributeSchema; required?: readonly string[] };
	string: { minLength?: number; maxLength?: number; pattern?: string };
}

type Definition = {
	[ Type in keyof ValueTypes ]: Keywords[ Type ] & {
		type: Type;
		default?: ValueTypes[ Type ];
		enum?: readonly ValueTypes[ Type ][];
	};
}[ keyof ValueTypes ];

/** Attributes that are saved in the block's comment, by name. */
export interface AttributeSchema {
	readonly [ name: string ]: Definition;
}

type ValueOf< Attribute > = Attribute extends {
	enum: readonly ( infer Choice )[];
}
	? Choice
	: Attribute extends { items: infer Item }
		? readonly ValueOf< Item >[]
		: Attribute extends { properties: infer Properties }
			? ObjectOf< Properties, RequiredOf< Attribute > >
			: Attribute extends { type: infer Type extends keyof ValueTypes }
				? ValueTypes[ Type ]
				: never;

type RequiredOf< Attribute > = Attribute extends {
	required: readonly ( infer Name )[];
}
	? Name
	: never;

type ObjectOf< Properties, Needed > = {
	readonly [ Name in keyof Properties ]?: ValueOf< Properties[ Name ] >;
} & {
	readonly [ Name in keyof Properties & Needed ]: ValueOf<
		Properties[ Name ]
	>;
};

/** An attribute with no default can be `undefined`. */
export type AttributeValues< Schema extends AttributeSchema > = {
	-readonly [ Name in keyof Schema ]: Schema[ Name ] extends {
		default: unknown;
	}
		? ValueOf< Schema[ Name ] >
		: ValueOf< Schema[ Name ] > | undefined;
};
