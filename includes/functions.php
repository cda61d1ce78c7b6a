<?php
/**
 * Loads the functions that any request may need. Those for REST, WP-CLI, previews and the checklist load on their hooks.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/content/scanner.php';
require_once __DIR__ . '/content/splice.php';
require_once __DIR__ . '/content/drafts.php';
require_once __DIR__ . '/content/seal-format.php';
require_once __DIR__ . '/content/addresses.php';
require_once __DIR__ . '/content/dates.php';
require_once __DIR__ . '/content/attributes.php';
require_once __DIR__ . '/content/fingerprint.php';

require_once __DIR__ . '/storage/seals.php';
require_once __DIR__ . '/storage/checks.php';
require_once __DIR__ . '/storage/save-posts.php';
require_once __DIR__ . '/storage/refusal.php';
require_once __DIR__ . '/storage/widgets.php';
require_once __DIR__ . '/storage/editors.php';
require_once __DIR__ . '/storage/sites.php';
require_once __DIR__ . '/storage/rewrite.php';
require_once __DIR__ . '/storage/sweep.php';

require_once __DIR__ . '/editor/attribute.php';
require_once __DIR__ . '/editor/assets.php';
require_once __DIR__ . '/editor/config.php';
require_once __DIR__ . '/editor/translations.php';

require_once __DIR__ . '/rendering/markup.php';
require_once __DIR__ . '/rendering/parts.php';
require_once __DIR__ . '/rendering/blocks.php';
require_once __DIR__ . '/rendering/navigation.php';
require_once __DIR__ . '/rendering/widgets.php';
require_once __DIR__ . '/rendering/footnotes.php';
require_once __DIR__ . '/rendering/unsealed.php';
require_once __DIR__ . '/rendering/search.php';

require_once __DIR__ . '/api.php';

require_once __DIR__ . '/options/allow-list.php';
require_once __DIR__ . '/options/block.php';

require_once __DIR__ . '/publishing/entries.php';
require_once __DIR__ . '/publishing/swap.php';
require_once __DIR__ . '/publishing/edits.php';
require_once __DIR__ . '/publishing/timeline.php';
require_once __DIR__ . '/publishing/footnotes.php';
require_once __DIR__ . '/publishing/saved-footnotes.php';
require_once __DIR__ . '/publishing/records.php';
require_once __DIR__ . '/publishing/lock.php';
require_once __DIR__ . '/publishing/write.php';
require_once __DIR__ . '/publishing/history.php';
require_once __DIR__ . '/publishing/references.php';
require_once __DIR__ . '/publishing/change.php';
require_once __DIR__ . '/publishing/announce.php';
require_once __DIR__ . '/publishing/requests.php';

require_once __DIR__ . '/schedules/agenda.php';
require_once __DIR__ . '/schedules/runner.php';
require_once __DIR__ . '/schedules/catch-up.php';
require_once __DIR__ . '/schedules/failures.php';
require_once __DIR__ . '/schedules/saves.php';
require_once __DIR__ . '/schedules/lifecycle.php';

require_once __DIR__ . '/preview/request.php';

require_once __DIR__ . '/checklist/entry-points.php';

require_once __DIR__ . '/settings/option.php';
require_once __DIR__ . '/settings/filters.php';

require_once __DIR__ . '/overview/table.php';
require_once __DIR__ . '/overview/words.php';
require_once __DIR__ . '/overview/rows.php';
require_once __DIR__ . '/overview/sync.php';
require_once __DIR__ . '/overview/rebuild.php';
require_once __DIR__ . '/overview/lifecycle.php';
