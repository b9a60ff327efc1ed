/** A host directory that the embedder grants. */
export interface MountOption {
  host: string;
  /** Where the program sees it. */
  guest?: string;
  readOnly?: boolean;
}

/** A granted directory, as the guest's file system uses it. */
export interface Mount {
  guestPath: string;
  readOnly: boolean;
}
