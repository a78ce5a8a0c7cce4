/** What a ward keeps about its rosters once they are made. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface WardRecords {}
