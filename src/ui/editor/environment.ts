import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import { markupPolicy } from './strict-styles.ts';

globalThis.MonacoEnvironment = { getWorker: () => new EditorWorker(), createTrustedTypesPolicy: markupPolicy };
