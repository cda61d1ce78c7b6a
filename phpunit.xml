<?xml version="1.0"?>
<!-- Run it with `npm run test:php`. It reports on stderr so that PHP never thinks the headers have been sent. -->
<phpunit
	bootstrap="tests/phpunit/bootstrap.php"
	cacheResult="false"
	colors="true"
	stderr="true"
	beStrictAboutOutputDuringTests="true"
	failOnRisky="true"
	failOnWarning="true"
>
	<testsuites>
		<testsuite name="draft-blocks">
			<directory>tests/phpunit</directory>
		</testsuite>
	</testsuites>
</phpunit>
