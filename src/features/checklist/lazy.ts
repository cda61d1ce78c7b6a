export { getBlockErrors } from './hold-blocks';
export { holdSave } from './hold-save';
export { Checklist as default } from './ui/checklist';
