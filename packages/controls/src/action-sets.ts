import { compact } from '@linkweave/common'
import { confirmAction, htmxAction, redirectLink } from './buttons.js'
import { type Control, type Swap, withErrorTarget } from './control.js'
import { checkLabelOptions, type LabelOptions, labelledCheck, labelOf } from './labels.js'
import { type HxMethod, type HxRequest, hxDelete, hxGet, hxRequest, withInclude } from './requests.js'

type Text = string | undefined

interface SetOptions extends LabelOptions {
  readonly errorTarget?: Text
}

interface EditDeleteOptions extends SetOptions {
  readonly editUrl?: Text
  readonly deleteUrl?: Text
  /** The question before deleting. */
  readonly confirm?: Text
}

type ResourceOptions = EditDeleteOptions & { readonly target?: Text }
type RowOptions = EditDeleteOptions & { readonly rowTarget?: Text }
type TableRowOptions = RowOptions & { readonly tableTarget?: Text }

interface RowFormOptions extends SetOptions {
  readonly saveUrl?: Text
  readonly cancelUrl?: Text
  readonly saveTarget?: Text
  readonly cancelTarget?: Text
}

interface BulkOptions extends SetOptions {
  readonly deleteUrl?: Text
  readonly activateUrl?: Text
  readonly deactivateUrl?: Text
  readonly tableTarget?: Text
  readonly checkboxSelector?: Text
}

const checkResource = /* @__PURE__ */ labelledCheck<ResourceOptions>({
  errorTarget: true,
  editUrl: true,
  deleteUrl: true,
  confirm: true,
  target: true,
})

const checkRow = /* @__PURE__ */ labelledCheck<RowOptions>({
  errorTarget: true,
  editUrl: true,
  deleteUrl: true,
  confirm: true,
  rowTarget: true,
})

const checkTableRow = /* @__PURE__ */ labelledCheck<TableRowOptions>({
  errorTarget: true,
  editUrl: true,
  deleteUrl: true,
  confirm: true,
  rowTarget: true,
  tableTarget: true,
})

const checkRowForm = /* @__PURE__ */ labelledCheck<RowFormOptions>({
  errorTarget: true,
  saveUrl: true,
  cancelUrl: true,
  saveTarget: true,
  cancelTarget: true,
})

const checkBulk = /* @__PURE__ */ labelledCheck<BulkOptions>({
  errorTarget: true,
  deleteUrl: true,
  activateUrl: true,
  deactivateUrl: true,
  tableTarget: true,
  checkboxSelector: true,
})

// An action without a URL is given as `''` or `undefined`, and is left out.
function setOf(
  options: SetOptions,
  swap: Swap | undefined,
  actions: (Control | '' | undefined)[],
): Control[] {
  return actions.flatMap((action) =>
    action ? withErrorTarget(compact<Control>({ ...action, swap }), options.errorTarget) : [],
  )
}

function editAndDelete(
  options: EditDeleteOptions,
  editTarget: Text,
  deleteTarget: Text,
  swap?: Swap,
): Control[] {
  const { editUrl, deleteUrl, confirm } = options
  return setOf(options, swap, [
    editUrl && {
      ...htmxAction(labelOf(options, 'edit'), hxGet(editUrl, editTarget)),
      variant: 'secondary',
      icon: 'pencil-square',
    },
    deleteUrl && confirmAction(labelOf(options, 'delete'), hxDelete(deleteUrl, deleteTarget), confirm),
  ])
}

const save = (options: LabelOptions | undefined, request: HxRequest): Control => ({
  ...htmxAction(labelOf(options, 'save'), request),
  variant: 'primary',
  icon: 'check',
})

const asCancel = (control: Control): Control => ({ ...control, variant: 'ghost', icon: 'x-mark' })

function saveAndCancel(method: HxMethod, options: RowFormOptions): Control[] {
  const { saveUrl, cancelUrl, saveTarget, cancelTarget } = options
  return setOf(options, 'outerHTML', [
    saveUrl && save(options, withInclude(hxRequest(method, saveUrl, saveTarget), 'closest tr')),
    cancelUrl && asCancel(htmxAction(labelOf(options, 'cancel'), hxGet(cancelUrl, cancelTarget))),
  ])
}

/** Edit and Delete for a resource's own page. */
export function resourceActions(options: ResourceOptions): Control[] {
  checkResource('resourceActions', options)
  return editAndDelete(options, options.target, options.target)
}

/** Edit and Delete that both replace their row. */
export function rowActions(options: RowOptions): Control[] {
  checkRow('rowActions', options)
  return editAndDelete(options, options.rowTarget, options.rowTarget, 'outerHTML')
}

/** Edit that replaces its row, and Delete that replaces the table. */
export function tableRowActions(options: TableRowOptions): Control[] {
  checkTableRow('tableRowActions', options)
  return editAndDelete(options, options.rowTarget, options.tableTarget, 'outerHTML')
}

/** Save, by PUT, and Cancel for a row that is being edited. */
export const rowFormActions = (options: RowFormOptions): Control[] => {
  checkRowForm('rowFormActions', options)
  return saveAndCancel('put', options)
}

/** Save, by POST, and Cancel for a new row. */
export const newRowFormActions = (options: RowFormOptions): Control[] => {
  checkRowForm('newRowFormActions', options)
  return saveAndCancel('post', options)
}

/** Delete, Activate and Deactivate for the checked rows. */
export function bulkActions(options: BulkOptions): Control[] {
  checkBulk('bulkActions', options)
  const { deleteUrl, activateUrl, deactivateUrl, tableTarget, checkboxSelector } = options
  const send = (method: HxMethod, url: string): HxRequest =>
    withInclude(hxRequest(method, url, tableTarget), checkboxSelector)
  return setOf(options, 'outerHTML', [
    deleteUrl &&
      confirmAction(
        labelOf(options, 'deleteSelected'),
        send('delete', deleteUrl),
        labelOf(options, 'confirmDeleteSelected'),
      ),
    activateUrl && {
      ...htmxAction(labelOf(options, 'activate'), send('put', activateUrl)),
      variant: 'secondary',
    },
    deactivateUrl && {
      ...htmxAction(labelOf(options, 'deactivate'), send('put', deactivateUrl)),
      variant: 'ghost',
    },
  ])
}

/** Save, which submits the form that it stands in, and a Cancel link. */
export function formActions(cancelHref?: string, options?: LabelOptions): Control[] {
  checkLabelOptions('formActions', options)
  const cancel = cancelHref ? [asCancel(redirectLink(labelOf(options, 'cancel'), cancelHref))] : []
  return [save(options, { include: 'closest form' }), ...cancel]
}
