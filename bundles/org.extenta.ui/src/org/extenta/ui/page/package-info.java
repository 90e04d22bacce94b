/**
 * The page interface of the workbench. A plug-in adds a page to every study's tab by publishing a {@link
 * org.extenta.ui.page.StudyPage} as a declarative service.
 */
@org.jspecify.annotations.NullMarked
package org.extenta.ui.page;
