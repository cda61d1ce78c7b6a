<?xml version="1.0"?>
<phpunit bootstrap="tests/bootstrap.php" cacheResult="false" colors="true" failOnRisky="true" failOnWarning="true">
	<testsuites>
		<testsuite name="my-extension">
			<directory>tests</directory>
		</testsuite>
	</testsuites>
</phpunit>
