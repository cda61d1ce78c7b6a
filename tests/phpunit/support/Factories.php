<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

use RuntimeException;

/** Makes users, posts, sites and markup. */
trait Factories {
	/** Creates a user whose password is "password". */
	protected function create_user( string $role = 'administrator', array $args = array() ): int {
		$login = wp_unique_id( $role );
		return self::id_or_throw(
			wp_insert_user(
				$args + array(
					'role'       => $role,
					'user_login' => $login,
					'user_email' => "$login@example.org",
					'user_pass'  => 'password',
				)
			)
		);
	}

	/**
	 * Becomes a new user with a role, or an existing one by id (0 logs out). kses follows, as in a request.
	 * On a network an administrator lacks `unfiltered_html`; user 1 has it everywhere.
	 */
	protected function log_in_as( string|int $user ): int {
		return wp_set_current_user( is_int( $user ) ? $user : $this->create_user( $user ) )->ID;
	}

	/** Publishes a post through `wp_insert_post()`, as the current user. Pass everything unslashed. */
	protected function create_post( string $content = '', array $args = array() ): int {
		$defaults = array(
			'post_content' => $content,
			'post_title'   => wp_unique_id( 'Post ' ),
			'post_status'  => 'publish',
		);
		return self::id_or_throw( wp_insert_post( wp_slash( $args + $defaults ), true ) );
	}

	/** Publishes a post whose content goes straight to the database, past every filter and hook. */
	protected function create_raw_post( string $content, array $args = array() ): int {
		global $wpdb;
		$id = $this->create_post( 'Placeholder', $args );
		if ( false === $wpdb->update( $wpdb->posts, array( 'post_content' => $content ), array( 'ID' => $id ) ) ) {
			throw new RuntimeException( $wpdb->last_error );
		}
		wp_cache_delete( $id, 'posts' );
		wp_cache_set_posts_last_changed();
		return $id;
	}

	/** The bytes in the database. */
	protected function stored_content( int $post_id ): string {
		global $wpdb;
		return (string) $wpdb->get_var( $wpdb->prepare( "SELECT post_content FROM $wpdb->posts WHERE ID = %d", $post_id ) );
	}

	/** Adds a site to the network, for tests in the group `multisite`. */
	protected function create_site(): int {
		$id = wpmu_create_blog( get_network()->domain, '/' . wp_unique_id( 'site' ) . '/', 'Another site', 1 );
		// Core leaves this on for the rest of the process.
		wp_installing( false );
		return self::id_or_throw( $id );
	}

	/** A draft paragraph. `$fields` becomes its `metadata.draftBlocks`. */
	public static function draft( string $text, array $fields = array() ): string {
		return self::paragraph_markup( $text, array( 'isBlockDraft' => true ), $fields );
	}

	/** A live paragraph. `$fields` becomes its `metadata.draftBlocks`. */
	public static function live( string $text, array $fields = array() ): string {
		return self::paragraph_markup( $text, array(), $fields );
	}

	private static function paragraph_markup( string $text, array $attributes, array $fields ): string {
		if ( $fields ) {
			$attributes['metadata'] = array( 'draftBlocks' => $fields );
		}
		return get_comment_delimited_block_content( 'core/paragraph', $attributes, "\n<p>$text</p>\n" );
	}

	private static function id_or_throw( int|\WP_Error $result ): int {
		return is_wp_error( $result )
			? throw new RuntimeException( $result->get_error_code() . ': ' . $result->get_error_message() )
			: $result;
	}
}
