import { styleSheetWith } from '../parts/styles.ts';
import pageStyles from './page.css';
import { Page } from './page.ts';

document.adoptedStyleSheets = [styleSheetWith(pageStyles)];
void new Page(document.body).workspace.open();
