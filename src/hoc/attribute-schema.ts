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

type Definition = {
	[ Type in keyof ValueTypes ]: {
		type: Type;
		default?: ValueTypes[ Type ];
		enum?: readonly ValueTypes[ Type ][];
	};
}[ keyof ValueTypes ];

/** Attributes that are saved in the block's comment, by name. */
export type AttributeSchema = Readonly< Record< string, Definition > >;

type ValueOf< Attribute extends Definition > = Attribute extends {
	enum: readonly ( infer Choice )[];
}
	? Choice
	: ValueTypes[ Attribute[ 'type' ] ];

/** An attribute with no default can be `undefined`. */
export type AttributeValues< Schema extends AttributeSchema > = {
	-readonly [ Name in keyof Schema ]: Schema[ Name ] extends {
		default: unknown;
	}
		? ValueOf< Schema[ Name ] >
		: ValueOf< Schema[ Name ] > | undefined;
};
