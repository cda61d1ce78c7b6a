<?xml version="1.0"?>
<ruleset name="Draft Blocks">
	<file>.</file>
	<exclude-pattern type="relative">^(artifacts|build|node_modules|vendor)/*</exclude-pattern>
	<arg name="extensions" value="php"/>
	<arg name="basepath" value="."/>
	<arg name="report" value="emacs"/>
	<arg value="s"/>

	<config name="installed_paths" value="vendor/wp-coding-standards/wpcs"/>
	<config name="minimum_supported_wp_version" value="6.8"/>
	<!-- WPCS 2.3 itself raises deprecations on PHP 8.1+, which PHPCS would report as errors in our files. -->
	<ini name="error_reporting" value="24575"/>

	<rule ref="WordPress">
		<!-- Seals are base64 by design. -->
		<exclude name="WordPress.PHP.DiscouragedPHPFunctions.obfuscation_base64_encode"/>
		<exclude name="WordPress.PHP.DiscouragedPHPFunctions.obfuscation_base64_decode"/>
		<!-- PHPStan checks types, and understands the shapes and generics that this sniff does not. -->
		<exclude name="Squiz.Commenting.FunctionComment.IncorrectTypeHint"/>
		<!-- It takes `[ $a, $b ] = …` for an array, and its fixer turns that into a syntax error. -->
		<exclude name="Generic.Arrays.DisallowShortArraySyntax"/>
		<!-- These two do not know the placeholder %i. -->
		<exclude name="WordPress.DB.PreparedSQLPlaceholders.UnsupportedPlaceholder"/>
		<exclude name="WordPress.DB.PreparedSQLPlaceholders.ReplacementsWrongNumber"/>
		<!-- Deprecated in PHP_CodeSniffer. -->
		<exclude name="Generic.Functions.CallTimePassByReference"/>
		<exclude name="Squiz.WhiteSpace.LanguageConstructSpacing"/>
	</rule>
	<rule ref="Generic.WhiteSpace.LanguageConstructSpacing"/>
	<rule ref="Generic.PHP.RequireStrictTypes"/>
	<!-- Unfold a long line into named steps. A text for translation cannot be split, so its line may take a phpcs:ignore. -->
	<rule ref="Generic.Files.LineLength">
		<properties>
			<property name="lineLimit" value="140"/>
			<property name="absoluteLineLimit" value="140"/>
			<property name="ignoreComments" value="true"/>
		</properties>
	</rule>
	<rule ref="WordPress.WP.I18n">
		<properties>
			<property name="text_domain" type="array">
				<element value="draft-blocks"/>
				<!-- The plugin in template/. -->
				<element value="my-extension"/>
			</property>
		</properties>
	</rule>

	<!-- Tests and tools never serve the public, and a test's name is its description. -->
	<rule ref="Generic.Commenting.DocComment"><exclude-pattern>*/tests/*</exclude-pattern></rule>
	<rule ref="Squiz.Commenting.ClassComment"><exclude-pattern>*/tests/*</exclude-pattern></rule>
	<rule ref="Squiz.Commenting.FileComment"><exclude-pattern>*/tests/*</exclude-pattern></rule>
	<rule ref="Squiz.Commenting.FunctionComment"><exclude-pattern>*/tests/*</exclude-pattern></rule>
	<rule ref="Squiz.Commenting.FunctionCommentThrowTag"><exclude-pattern>*/tests/*</exclude-pattern></rule>
	<rule ref="Squiz.Commenting.VariableComment"><exclude-pattern>*/tests/*</exclude-pattern></rule>
	<rule ref="WordPress.Files.FileName"><exclude-pattern>*/(tests|tools/(site|demo|bench|i18n))/*</exclude-pattern></rule>
	<rule ref="WordPress.DB"><exclude-pattern>*/(tests|tools/(site|demo|bench|i18n))/*</exclude-pattern></rule>
	<rule ref="WordPress.Security"><exclude-pattern>*/(tests|tools/(site|demo|bench|i18n))/*</exclude-pattern></rule>
	<rule ref="WordPress.WP.AlternativeFunctions"><exclude-pattern>*/(tests|tools/(site|demo|bench|i18n))/*</exclude-pattern></rule>
	<rule ref="WordPress.WP.GlobalVariablesOverride"><exclude-pattern>*/(tests|tools/(site|demo|bench|i18n))/*</exclude-pattern></rule>
	<rule ref="WordPress.WP.EnqueuedResources"><exclude-pattern>*/(tests|tools/(site|demo|bench|i18n))/*</exclude-pattern></rule>
	<rule ref="WordPress.PHP.DevelopmentFunctions"><exclude-pattern>*/(tests|tools/(site|demo|bench|i18n))/*</exclude-pattern></rule>
	<rule ref="WordPress.PHP.DiscouragedPHPFunctions"><exclude-pattern>*/(tests|tools/(site|demo|bench|i18n))/*</exclude-pattern></rule>
</ruleset>
