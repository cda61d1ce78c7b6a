<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Review;

use DraftBlocks\Lifecycle;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use DraftBlocks\Tests\Previewing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Valuing;

/**
 * "Looks good" and "Needs changes".
 */
final class AnswersTest extends TestCase {
	use Previewing;
	use Valuing;

	private const GOOD = array(
		'answer' => 'looks-good',
		'name'   => 'Guest',
	);

	private string $id;
	private int $post;
	private array $link;

	protected function setUp(): void {
		parent::setUp();
		$this->log_in_as( 1 );
		$this->id   = self::create_release();
		$this->post = $this->create_post( self::pair( $this->id, '20', '12' ) . self::removal( 'Delivery', $this->id ) );
		$this->link = $this->share( $this->id );
	}

	public function test_a_guests_words_stay_text_in_the_history_the_email_and_wp_cli(): void {
		$name      = "=Guest <b>\r\nBcc: x@example.org";
		$note      = "1 < 2 & <script>\"a\\b\"</script> 100%s 🙂\r\n\e[31m\u{202E}Second line";
		$type      = null;
		$read_type = static function ( array $mail ) use ( &$type ): array {
			$type = apply_filters( 'wp_mail_content_type', 'text/plain' );
			return $mail;
		};
		add_filter( 'wp_mail_content_type', static fn (): string => 'text/html' );
		add_filter( 'wp_mail', $read_type );

		$this->answer( array( 'answer' => 'needs-changes' ) + compact( 'name', 'note' ) );

		$clean = "1 < 2 & <script>\"a\\b\"</script> 100%s 🙂\n [31m Second line";
		$event = array_diff_key( $this->history()[0], array( 'date' => 0 ) );
		$this->assertSame( array( 'needs-changes', '=Guest <b> Bcc: x@example.org', $clean, true, '', 2, false ), array_values( $event ) );

		$this->assertCount( 1, $this->mails );
		$mail = $this->mails[0];
		$this->assertSame( array( get_userdata( 1 )->user_email, 'text/plain', '' ), array( $mail['to'], $type, $mail['headers'] ) );
		$this->assertStringEndsWith( 'An answer to the release “Sale”: Needs changes', $mail['subject'] );
		$this->assertStringContainsString( "> =Guest <b> Bcc: x@example.org\n> \n> 1 < 2 & <script>", $mail['message'] );
		$this->assertStringContainsString( "\n>  [31m Second line", $mail['message'] );

		$csv = $this->wp_cli( 'draft-blocks', 'release', 'answers', $this->id, '--format=csv', '--fields=user,note' )->stdout;
		$row = str_getcsv( explode( "\n", $csv )[1], escape: '' );
		$this->assertSame( array( "'" . $event['user'], str_replace( "\n", ' ', $clean ) ), $row );
	}

	/**
	 * @testWith [{"answer": "publish"}, "Choose"]
	 *           [{"answer": ["looks-good"]}, "Choose"]
	 *           [{"name": " \u00a0\n"}, "Give your name"]
	 *           [{"name": ["a"]}, "Give your name"]
	 *           [{"nonce": "0123456789"}, "Reload"]
	 *           [{"nonce": null}, "Reload"]
	 *           [{"fingerprint": "other"}, "has changed"]
	 */
	public function test_a_bad_answer_is_refused_with_its_cause( array $fields, string $cause ): void {
		$this->assertStringContainsString( $cause, $this->answer( $fields )['message'] );
		$this->assertSame( array(), $this->answers() );
		$this->assertSame( array(), $this->mails );
	}

	public function test_a_name_and_a_note_are_bounded_in_characters(): void {
		$this->assertStringContainsString( '100', $this->answer( array( 'name' => str_repeat( 'é', 101 ) ) )['message'] );
		$this->assertStringContainsString( '1000', $this->answer( array( 'note' => str_repeat( 'é', 1001 ) ) )['message'] );
		$this->answer( array( 'name' => str_repeat( 'é', 100 ) ) + array( 'note' => str_repeat( "é\r\n", 499 ) . "é\xFF" ) );
		$this->assertSame( 1000, mb_strlen( $this->answers()[0]['note'] ) );
	}

	public function test_one_links_nonce_is_not_anothers(): void {
		$nonce      = $this->review_config( $this->link['url'] )['nonce'];
		$this->link = $this->share( $this->id );

		$this->assertSame( 'draft_blocks_invalid_nonce', $this->answer( compact( 'nonce' ) )['code'] );
	}

	/**
	 * @testWith ["revoked"]
	 *           ["expired"]
	 */
	public function test_a_link_that_has_ended_takes_no_answer( string $reason ): void {
		$fields = self::GOOD + array( 'nonce' => $this->review_config( $this->link['url'] )['nonce'] );
		$this->assertSame( 'looks-good', $this->review( $this->link['url'], 'answer', $fields )['action'] );

		$this->log_in_as( 1 );
		'revoked' === $reason ? $this->ask( 'DELETE', "$this->id/share-links/{$this->link['id']}" ) : $this->expire( $this->link );
		$this->log_in_as( 0 );

		$this->assertStringContainsString( 'no longer valid', $this->review( $this->link['url'], 'answer', $fields )['message'] );
		$this->assertCount( 1, $this->answers() );
	}

	public function test_a_link_takes_twenty_answers_and_they_change_nothing_in_the_release(): void {
		$this->log_in_as( 1 );
		$this->schedule( $this->id );
		$before = Release::find( $this->id );
		$answer = fn (): ?string => $this->answer( array( 'answer' => 'needs-changes' ) )['code'] ?? null;

		$this->assertSame( array( 20 => 'draft_blocks_too_many_answers' ), array_filter( array_map( $answer, range( 1, 21 ) ) ) );
		$this->assertCount( 20, $this->mails );

		$this->link = $this->share( $this->id );
		$this->answer();
		$this->assertEquals( $before, Release::find( $this->id ) );
		$this->assertSame(
			array( 'looks-good', ...array_fill( 0, 20, 'needs-changes' ), 'scheduled', 'created' ),
			array_column( $this->history(), 'action' )
		);
		$this->finish( "$this->id/publish" );
		$this->assertSame( '12', self::shown( $this->post ) );
	}

	public function test_an_answer_outlasts_all_that_leaves_the_changes_as_they_are(): void {
		$this->add_other_members();
		$this->answer();
		$this->log_in_as( 1 );

		$steps = array(
			fn () => $this->ask( 'PATCH', $this->id, array( 'name' => 'Winter' ) ),
			fn () => self::save( $this->post, self::live( 'Hello' ) . Storage\open( get_post( $this->post )->post_content ) ),
			fn () => $this->schedule( $this->id ),
			fn () => $this->finish( "$this->id/publish" ),
			fn () => $this->finish( "$this->id/revert" ),
		);
		foreach ( $steps as $index => $step ) {
			$step();
			$this->assertFalse( $this->answers()[0]['isOutdated'], "Step $index" );
		}
	}

	/**
	 * @testWith ["new text"]
	 *           ["old text"]
	 *           ["removed text"]
	 *           ["one more block"]
	 *           ["title of a whole post"]
	 *           ["whole post leaves"]
	 *           ["value"]
	 */
	public function test_an_answer_is_out_of_date_once_a_change_differs( string $edit ): void {
		$whole = $this->add_other_members();
		$seen  = $this->review( $this->link['url'], 'fingerprint' );
		$this->answer( $seen );
		$this->assertFalse( $this->answers()[0]['isOutdated'] );

		match ( $edit ) {
			'new text'              => self::retype( $this->post, '>12<', '>11<' ),
			'old text'              => self::retype( $this->post, '>20<', '>21<' ),
			'removed text'          => self::retype( $this->post, 'Delivery', 'Returns' ),
			'one more block'        => $this->create_post( self::pair( $this->id ) ),
			'title of a whole post' => wp_update_post( array( 'ID' => $whole ) + array( 'post_title' => 'Other' ) ),
			'whole post leaves'     => $this->ask( 'PATCH', $this->id, array( 'posts' => array() ) ),
			'value'                 => $this->stage( $this->id, 0, array( 'description' => 'Big sale' ) ),
		};

		$this->assertSame( 'draft_blocks_release_changed', $this->answer( $seen )['code'] );
		$this->log_in_as( 1 );
		$this->assertSame( 409, $this->call( 'POST', "$this->id/answers", $seen + self::GOOD )->get_status() );
		$this->answer( array( 'fingerprint' => $this->ask( 'GET', "$this->id/answers" )['fingerprint'] ) );
		$this->assertSame( array( false, true ), array_column( $this->answers(), 'isOutdated' ) );
	}

	/**
	 * @testWith [null, 401]
	 *           ["subscriber", 403]
	 *           ["author", 403]
	 *           ["editor", 201]
	 */
	public function test_a_user_answers_in_their_own_name_if_they_can_see_a_change( ?string $role, int $status ): void {
		$user    = $this->log_in_as( $role ?? 0 );
		$preview = "/?draft-blocks-preview=1&draft-blocks-release=$this->id";

		$this->assertSame( $status, $this->call( 'POST', "$this->id/answers", self::GOOD )->get_status() );
		$this->review( $preview, 'answer', self::GOOD + array( 'nonce' => $this->review_config( $preview )['nonce'] ?? '' ) );

		$answers = $this->answers();
		$names   = 201 === $status ? array_fill( 0, 2, get_userdata( $user )->display_name ) : array();
		$this->assertSame( $names, array_column( $answers, 'user' ) );
		$this->assertNotContains( true, array_column( $answers, 'isGuest' ) );
	}

	public function test_a_note_is_for_the_managers_and_its_writer(): void {
		$author = $this->log_in_as( 'author' );
		$this->create_post( self::pair( $this->id ), array( 'post_author' => $author ) );
		$this->ask( 'POST', "$this->id/answers", array( 'note' => 'Mine' ) + self::GOOD );
		$this->answer( array( 'note' => '12 is too low' ) );

		$this->assertSame( array( '12 is too low', 'Mine' ), array_column( $this->answers(), 'note' ) );
		$this->assertSame( array( 3, 1 ), array_column( $this->answers(), 'count' ) );
		$this->log_in_as( $author );
		$this->assertSame( array( null, 'Mine' ), array_column( $this->ask( 'GET', "$this->id/answers" )['answers'], 'note' ) );
		$this->assertSame( array( null, 'Mine' ), array_column( $this->ask( 'GET', $this->id )['history'], 'note' ) );
	}

	/**
	 * @testWith ["delete"]
	 *           ["uninstall"]
	 */
	public function test_answers_end_with_the_release( string $how ): void {
		$this->answer();
		$this->assertCount( 1, Storage\list_records( 'answer' ) );

		$this->log_in_as( 1 );
		'delete' === $how ? $this->ask( 'DELETE', $this->id ) : Lifecycle\uninstall();

		$this->assertSame( array(), Storage\list_records( 'answer' ) );
	}

	/** Adds a value and a whole post, and gives that. */
	private function add_other_members(): int {
		$this->log_in_as( 1 );
		$this->stage( $this->id, 0, array( 'description' => 'Sale' ) );
		$whole = $this->create_post( self::live( 'Offers' ), array( 'post_status' => 'draft' ) );
		$this->ask( 'PATCH', $this->id, array( 'posts' => array( $whole ) ) );

		return $whole;
	}

	/** Answers as a guest who has opened the link. */
	private function answer( array $fields = array() ): array {
		$this->log_in_as( 0 );
		$nonce = $this->review_config( $this->link['url'] )['nonce'];

		return $this->review( $this->link['url'], 'answer', $fields + self::GOOD + compact( 'nonce' ) );
	}

	/** The history, as the owner gets it. */
	private function history(): array {
		$this->log_in_as( 1 );

		return $this->ask( 'GET', $this->id )['history'];
	}

	private function answers(): array {
		return array_values( array_filter( $this->history(), static fn ( array $event ): bool => isset( $event['count'] ) ) );
	}
}
