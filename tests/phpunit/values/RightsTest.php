<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Values;

use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Tests\Checks;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Valuing;

/** Staging takes what saving takes, and a value goes live only as it was approved. */
final class RightsTest extends TestCase {
	use Checks;
	use Valuing;

	private string $id;

	private int $page;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->register_price();
		$this->id   = self::create_release();
		$this->page = $this->create_page();
	}

	private function refusal( string $route, array $values ): array {
		$response = $this->call( 'POST', "$this->id/values", compact( 'route', 'values' ) );

		return array( $response->get_status(), $response->get_data()['code'] ?? null, $response->get_data()['data']['names'] ?? null );
	}

	private function problems(): array {
		$describe = static fn ( array $problem ): string
			=> "{$problem['member']}: {$problem['reason']}" . ( $problem['blocking'] ? '!' : '' );

		return array_map( $describe, $this->ask( 'GET', $this->id )['problems'] );
	}

	public function test_bad_input_is_refused_by_name_and_nothing_is_staged(): void {
		$route   = self::route( $this->page );
		$title   = array( 'title' => 'Sale' );
		$refused = static fn ( string ...$names ): array => array( 400, 'draft_blocks_value_refused', $names );

		$this->assertSame( $refused( 'slug', 'id' ), $this->refusal( $route, $title + array( 'slug' => 'x' ) + array( 'id' => 1 ) ) );
		$this->assertSame( $refused( 'status' ), $this->refusal( $route, $title + array( 'status' => 'private' ) ) );
		$this->assertSame( $refused( 'meta.other' ), $this->refusal( $route, array( 'meta' => array( 'other' => 1 ) ) ) );
		$this->assertSame( $refused( 'email' ), $this->refusal( '/wp/v2/settings', array( 'email' => 'a@example.com' ) ) );
		$this->assertSame( 'rest_invalid_param', $this->refusal( $route, array( 'template' => 'none' ) )[1] );
		$this->assertSame( 'rest_invalid_type', $this->refusal( $route, array( 'meta' => array( 'price' => array( 1 ) ) ) )[1] );
		$this->assertSame( 'rest_invalid_featured_media', $this->refusal( $route, array( 'featured_media' => $this->page ) )[1] );
		$css = array( 'styles' => array( 'css' => '</style><script>' ) );
		$this->assertSame( 'rest_custom_css_illegal_markup', $this->refusal( self::route( self::styles_post() ), $css )[1] );
		foreach ( array( '/wp/v2/users/1', '/wp/v2/pages', "/wp/v2/posts/$this->page", "$route/autosaves", '' ) as $other ) {
			$this->assertSame( 'draft_blocks_invalid_route', $this->refusal( $other, $title )[1], $other );
		}
		$this->assertSame( array( array(), 'Prices' ), array( $this->ask( 'GET', "$this->id/values" ), get_the_title( $this->page ) ) );

		foreach ( array( rest_url( $route ), trim( $route, '/' ) . '/ ' ) as $typed ) {
			$this->assertSame( 200, $this->refusal( $typed, $title )[0], $typed );
		}
	}

	public function test_values_are_listed_compared_changed_and_dropped(): void {
		$route  = self::route( $this->page );
		$values = array( 'title' => 'Prices' ) + array( 'slug' => 'x' ) + array(
			'meta' => array( 'price' => '12' ) + array( 'footnotes' => '' ),
		);
		$answer = $this->rest( 'POST', '/draft-blocks/v1/values/compare', compact( 'route', 'values' ) )->get_data();
		$this->assertSame( array( array( 'meta', 'price' ) ), array_column( $answer['values'], 'path' ) );
		$this->assertSame( array( 'Slug' ), array_column( $answer['refused'], 'label' ) );

		$this->stage( $this->id, $this->page, array( 'title' => 'Sael' ) );
		[ $staged ] = $this->stage( $this->id, $this->page, array( 'title' => 'Tom &amp; <b>Co</b>' ) );
		$this->assertSame( array( 'Prices', 'Tom & Co', 'Sale' ), array( $staged['before'], $staged['after'], $staged['releaseName'] ) );
		$this->assertSame( array( $staged ), $this->ask( 'GET', "$this->id/values" ) );
		$this->assertSame(
			array( $staged ),
			$this->rest( 'GET', '/draft-blocks/v1/values', array( 'route' => array( $route ) ) )->get_data()
		);
		$this->assertSame( 1, $this->ask( 'GET', $this->id )['count'] );
		$this->assertSame( 1, $this->ask( 'POST', "$this->id/publish", array( 'dryRun' => true ) )['changes']['values'] );

		$this->finish( "$this->id/publish" );
		$this->assertSame(
			array( true, 'Prices' ),
			array_values( wp_array_slice_assoc( $this->ask( 'GET', "$this->id/values" )[0], array( 'isLive', 'before' ) ) )
		);
		$this->assertSame( 409, $this->call( 'DELETE', "$this->id/values/{$staged['id']}" )->get_status() );
		$this->assertSame( 409, $this->refusal( $route, array( 'title' => 'Late' ) )[0] );

		$this->finish( "$this->id/revert" );
		$this->assertTrue( $this->ask( 'DELETE', "$this->id/values/{$staged['id']}" )['deleted'] );
		$this->assertSame( 404, $this->call( 'DELETE', "$this->id/values/{$staged['id']}" )->get_status() );
	}

	public function test_staging_reading_and_managing_take_the_right_to_save(): void {
		$this->register_price( array( 'auth_callback' => static fn ( $may, $key, $post, $user ): bool => 1 === $user ) );
		[ $tagline ] = $this->stage( $this->id, 0, array( 'description' => 'Hurry' ) );
		$this->stage( $this->id, $this->page, array( 'title' => 'Sale' ) + array( 'meta' => array( 'price' => '12' ) ) );
		$styles = self::route( self::styles_post() );

		$this->log_in_as( 'editor' );
		$this->assertSame( 403, $this->refusal( '/wp/v2/settings', array( 'title' => 'Mine' ) )[0] );
		$this->assertSame( 403, $this->refusal( $styles, self::with_accent( '#000' ) )[0] );
		$this->assertSame( 403, $this->refusal( self::route( $this->page ), array( 'meta' => array( 'price' => '1' ) ) )[0] );
		$this->assertSame( array( 'Sale' ), array_column( $this->ask( 'GET', "$this->id/values" ), 'after' ) );
		$this->assertSame( 403, $this->call( 'DELETE', "$this->id/values/{$tagline['id']}" )->get_status() );
		$this->assertSame( 403, $this->call( 'POST', "$this->id/publish" )->get_status() );

		$this->log_in_as( 'author' );
		$this->assertSame( 403, $this->refusal( self::route( $this->page ), array( 'title' => 'Mine' ) )[0] );
		$this->assertSame( array(), $this->ask( 'GET', "$this->id/values" ) );
		$this->log_in_as( 0 );
		$this->assertSame( 401, $this->call( 'GET', "$this->id/values" )->get_status() );
	}

	public function test_a_value_is_sanitised_once_and_for_whoever_stages_it(): void {
		$this->register_price( array( 'sanitize_callback' => static fn ( string $price ): string => "$price €" ) );
		$frame = '<iframe src="x"></iframe>';
		$this->stage( $this->id, $this->page, array( 'title' => "Sale$frame" ) + array( 'meta' => array( 'price' => '12' ) ) );

		$author = $this->log_in_as( 'author' );
		$post   = $this->create_post( 'Text', array( 'post_author' => $author ) );
		$this->stage( $this->id, $post, array( 'title' => "Mine$frame" ) );

		$this->log_in_as( 1 );
		$this->schedule( $this->id );
		Clock::pass( 2 * HOUR_IN_SECONDS );
		self::work();
		$this->assertSame(
			array( "Sale$frame", '12 €', 'Mine' ),
			array( get_post( $this->page )->post_title, get_post_meta( $this->page, 'price', true ), get_post( $post )->post_title )
		);
	}

	public function test_what_another_adds_after_dating_waits_and_the_rest_goes_live(): void {
		$this->schedule( $this->id );
		$this->stage( $this->id, $this->page, array( 'title' => 'Sale' ) );
		$author = $this->log_in_as( 'author' );
		$post   = $this->create_post( 'Text', array( 'post_author' => $author ) + array( 'post_title' => 'Old' ) );
		$this->stage( $this->id, $post, array( 'title' => 'Mine' ) );
		$this->stage( $this->id, $post, array( 'title' => 'Mine again' ) );

		$this->log_in_as( 1 );
		$this->assertSame( array( 'Title: unapproved' ), $this->problems() );
		Clock::pass( 2 * HOUR_IN_SECONDS );
		$read = fn (): array => array( get_the_title( $post ), get_the_title( $this->page ) );
		$this->assertSame( array( 'Old', 'Sale' ), $this->as_visitor( $read ) );
		self::work();
		$this->assertSame(
			array( 'Old', 'Sale', array( 'Title: late' ) ),
			array( get_the_title( $post ), get_the_title( $this->page ), $this->problems() )
		);

		$this->finish( "$this->id/revert" );
		$this->finish( "$this->id/publish" );
		$this->assertSame( 'Mine again', get_the_title( $post ) );
	}

	public function test_a_value_that_a_contributor_changes_after_dating_holds_the_release_until_it_is_approved(): void {
		$contributor = $this->log_in_as( 'contributor' );
		$post        = $this->create_post( 'Text', array( 'post_author' => $contributor ) + array( 'post_status' => 'draft' ) );
		$this->stage( $this->id, $post, array( 'title' => 'Fine' ) );
		$this->log_in_as( 1 );
		$this->schedule( $this->id );

		$this->log_in_as( $contributor );
		$this->stage( $this->id, $post, array( 'title' => 'Unseen' ) );
		$this->log_in_as( 1 );
		$this->assertSame( array( 'Title: unapproved!' ), $this->problems() );
		$this->assertFalse( Release::find( $this->id )->is_ready() );

		$this->ask( 'POST', "$this->id/approve" );
		$this->assertTrue( Release::find( $this->id )->is_ready() );
	}

	public function test_an_end_does_not_publish_what_a_contributor_wrote_while_their_post_was_offline(): void {
		$contributor = $this->log_in_as( 'contributor' );
		$this->log_in_as( 1 );
		$post = $this->create_post( 'Text', array( 'post_author' => $contributor ) );
		$this->stage( $this->id, $post, array( 'status' => 'draft' ) );
		$this->finish( "$this->id/publish" );

		$this->log_in_as( $contributor );
		$this->assertSame( 200, $this->rest( 'POST', "/wp/v2/posts/$post", array( 'content' => 'Unseen' ) )->get_status() );
		$this->log_in_as( 1 );
		$this->finish( "$this->id/revert" );
		$this->assertSame( array( 'pending', array( 'Status: changed' ) ), array( get_post_status( $post ), $this->problems() ) );
	}

	public function test_a_required_check_a_deleted_image_and_a_lost_right_stop_a_release(): void {
		$post  = $this->create_post( 'Text', array( 'post_excerpt' => 'Usual' ) );
		$image = wp_insert_attachment( array( 'post_mime_type' => 'image/png' ), 'logo.png' );
		$this->stage( $this->id, 0, array( 'site_logo' => $image ) );
		$this->stage( $this->id, $post, array( 'excerpt' => '' ) );
		$this->schedule( $this->id );
		$this->assertSame( array(), $this->problems() );

		wp_delete_attachment( $image, true );
		$this->assertSame( array( 'Site logo: refused!' ), $this->problems() );

		$editor = $this->log_in_as( 'editor' );
		$this->log_in_as( 1 );
		Releases\change_release(
			$this->id,
			static function ( Release $release ) use ( $editor ): void {
				$release->owner = $editor;
			}
		);
		self::require_checks( 'excerpt' );
		$this->assertSame( array( 'Site logo: forbidden!', ': refused!' ), $this->problems() );
	}
}
