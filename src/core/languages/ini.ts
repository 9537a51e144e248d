import { defineLanguage } from './parts/language';

export const ini = defineLanguage({
  ids: 'ini dotenv',
  files: '.ini .conf .cfg .env .gitconfig .editorconfig .npmrc',
  content: 'data',
});
