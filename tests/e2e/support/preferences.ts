/** User meta for an editor with no welcome guide or pattern modal in the way. */
export function quietPreferences() {
	return {
		persisted_preferences: {
			core: { enableChoosePatternModal: false },
			'core/edit-post': {
				welcomeGuide: false,
				welcomeGuideTemplate: false,
				fullscreenMode: false,
			},
			'core/edit-site': {
				welcomeGuide: false,
				welcomeGuideStyles: false,
				welcomeGuidePage: false,
				welcomeGuideTemplate: false,
			},
			'core/edit-widgets': { welcomeGuide: false },
			'core/customize-widgets': { welcomeGuide: false },
			_modified: new Date().toISOString(),
		},
	};
}
