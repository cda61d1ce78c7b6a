import type { Problem } from './types';

export function ProblemList( { problems }: { problems: Problem[] } ) {
	return (
		problems.length > 0 && (
			<ul className="draft-blocks-overview__list">
				{ problems.map(
					( { title, member, editUrl, message }, index ) => {
						const name = [ title, member ]
							.filter( Boolean )
							.join( ' · ' );
						return (
							<li key={ index }>
								{ name && (
									<div>
										<strong>
											{ editUrl ? (
												<a href={ editUrl }>{ name }</a>
											) : (
												name
											) }
										</strong>
									</div>
								) }
								{ message }
							</li>
						);
					}
				) }
			</ul>
		)
	);
}
