export { getBlockErrors } from './hold-blocks';
export { Checklist as default } from './ui/checklist';
